package io.github.mtassets.benchmarks;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.diff.AssetDiff;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.shop.Shop;
import io.github.mtassets.model.tool.Status;
import io.github.mtassets.validation.AssetValidator;
import io.github.mtassets.xml.AssetReader;
import io.github.mtassets.xml.AssetXml;
import io.github.mtassets.xml.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;

/**
 * The time for ten times the tools. The smaller side goes through ten documents in turn, so that the processor's caches
 * hold no more of it than of the larger one.
 */
final class Scaling {
    private static final int TOOLS = 10_240;
    private static final int FACTOR = 10;
    private static final AssetReader READER =
            AssetXml.reader().withLimits(Limits.defaults().withMaxDocumentSize(Long.MAX_VALUE));

    private Scaling() {}

    /** Prepares the work on a document. */
    interface Work {
        Callable<?> on(byte[] xml) throws IOException;
    }

    static Figure of(Work work) throws Exception {
        byte[] xml = Tools.xml(TOOLS);
        List<Callable<?>> smaller = new ArrayList<>();
        for (int i = 0; i < FACTOR; i++) {
            smaller.add(work.on(xml.clone()));
        }
        Callable<?> larger = work.on(Tools.xml(FACTOR * TOOLS));
        System.gc();
        int[] turn = {0};
        return Comparison.BY_PROCESSOR_TIME.ratio(
                larger, () -> smaller.get(turn[0]++ % FACTOR).call());
    }

    static Figure validateAgainstRead() throws Exception {
        byte[] xml = Tools.xml(1024);
        return Comparison.BY_PROCESSOR_TIME.ratio(validate(xml), read(xml));
    }

    static Figure shopAgainstRead() throws Exception {
        byte[] xml = Tools.xml(TOOLS);
        return Comparison.BY_PROCESSOR_TIME.ratio(shop(xml), read(xml));
    }

    /** A shop judges its tools as it is built. */
    static Callable<?> shop(byte[] xml) throws IOException {
        List<Asset> assets = document(xml).getAssets();
        return () -> Shop.of(assets);
    }

    static Callable<?> read(byte[] xml) {
        return Formats.reading(READER, xml);
    }

    static Callable<?> validate(byte[] xml) throws IOException {
        ReadResult read = READER.read(new ByteArrayInputStream(xml));
        return () -> AssetValidator.standard().validate(read);
    }

    static Callable<?> write(byte[] xml) throws IOException {
        return Formats.writing(AssetXml.writer(), document(xml));
    }

    static Callable<?> diff(byte[] xml) throws IOException {
        AssetDocument before = document(xml);
        List<Asset> assets = new ArrayList<>(document(xml).getAssets());
        for (int i = 0; i < assets.size(); i += 10) {
            assets.set(
                    i,
                    Tools.tool(i + 1).toBuilder()
                            .editLifeCycle(cycle -> cycle.status(Status.BROKEN))
                            .build());
        }
        AssetDocument after = before.toBuilder().assets(assets).build();
        return () -> AssetDiff.between(before, after);
    }

    private static AssetDocument document(byte[] xml) throws IOException {
        return READER.read(new ByteArrayInputStream(xml)).getDocument();
    }
}
