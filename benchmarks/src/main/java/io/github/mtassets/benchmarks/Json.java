package io.github.mtassets.benchmarks;

import io.github.mtassets.json.AssetJson;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.xml.AssetWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** 1,024 tools as compact JSON, version 2. */
@State(Scope.Benchmark)
public class Json {
    private final AssetWriter writer = AssetJson.writer().withIndent(false);
    private final AssetDocument document = Tools.document(1024);
    private final byte[] json = Tools.text(writer, document);
    private final ByteArrayOutputStream output = new ByteArrayOutputStream();

    @Benchmark
    public Object read() throws IOException {
        return AssetJson.reader().read(new ByteArrayInputStream(json));
    }

    @Benchmark
    public Object write() throws IOException {
        output.reset();
        return writer.write(document, output);
    }
}
