package io.github.mtassets.benchmarks;

import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.xml.AssetWriter;
import io.github.mtassets.xml.AssetXml;
import jakarta.xml.bind.JAXBException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Objects to compact bytes. */
@State(Scope.Benchmark)
public class Write {
    private final Baseline baseline = new Baseline();
    private final AssetWriter writer = AssetXml.writer().withIndent(false);
    private final ByteArrayOutputStream output = new ByteArrayOutputStream();

    @Param({"1024", "10240"})
    public int tools;

    private AssetDocument document = Tools.document(0);
    private Object bound = "";

    @Setup
    public void load() throws JAXBException {
        document = Tools.document(tools);
        bound = baseline.read(Tools.text(writer, document));
    }

    @Benchmark
    public Object ours() throws IOException {
        output.reset();
        return writer.write(document, output);
    }

    @Benchmark
    public int baseline() throws JAXBException {
        output.reset();
        baseline.write(bound, output);
        return output.size();
    }
}
