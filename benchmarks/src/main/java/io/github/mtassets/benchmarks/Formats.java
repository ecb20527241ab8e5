package io.github.mtassets.benchmarks;

import io.github.mtassets.json.AssetJson;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.xml.AssetReader;
import io.github.mtassets.xml.AssetWriter;
import io.github.mtassets.xml.AssetXml;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.concurrent.Callable;

/** Bytes to objects and objects to compact bytes: XML against stock JAXB, and JSON version 2 against XML. */
final class Formats {
    private Formats() {}

    static Figure readXml(byte[] xml) throws Exception {
        Baseline baseline = new Baseline();
        return Comparison.BY_PROCESSOR_TIME.ratio(() -> baseline.read(xml), reading(AssetXml.reader(), xml));
    }

    static Figure writeXml(byte[] xml) throws Exception {
        Baseline baseline = new Baseline();
        Object bound = baseline.read(xml);
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        return Comparison.BY_PROCESSOR_TIME.ratio(
                () -> {
                    output.reset();
                    baseline.write(bound, output);
                    return output;
                },
                writing(
                        AssetXml.writer(),
                        AssetXml.reader().read(new ByteArrayInputStream(xml)).getDocument()));
    }

    static Figure readJson(AssetDocument document) throws Exception {
        return Comparison.BY_PROCESSOR_TIME.ratio(
                reading(AssetJson.reader(), Tools.text(AssetJson.writer(), document)),
                reading(AssetXml.reader(), Tools.text(AssetXml.writer(), document)));
    }

    static Figure writeJson(AssetDocument document) throws Exception {
        return Comparison.BY_PROCESSOR_TIME.ratio(
                writing(AssetJson.writer(), document), writing(AssetXml.writer(), document));
    }

    static Callable<?> reading(AssetReader reader, byte[] text) {
        return () -> reader.read(new ByteArrayInputStream(text));
    }

    static Callable<?> writing(AssetWriter writer, AssetDocument document) {
        AssetWriter compact = writer.withIndent(false);
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        return () -> {
            output.reset();
            return compact.write(document, output);
        };
    }
}
