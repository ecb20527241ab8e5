package io.github.mtassets.benchmarks;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.diff.AssetDiff;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.tool.Status;
import io.github.mtassets.validation.AssetValidator;
import io.github.mtassets.xml.AssetXml;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** All rules, and the diff, on tools that were read. */
@State(Scope.Benchmark)
public class Check {
    @Param({"1024", "10240"})
    public int tools;

    private ReadResult read = ReadResult.of(Tools.document(0), List.of());
    private AssetDocument changed = read.getDocument();

    @Setup
    public void load() throws IOException {
        read = AssetXml.reader().read(new ByteArrayInputStream(Tools.xml(Integer.toString(tools))));
        List<Asset> assets = new ArrayList<>(Tools.document(tools).getAssets());
        for (int i = 0; i < tools; i += 10) {
            assets.set(
                    i,
                    Tools.tool(i + 1).toBuilder()
                            .editLifeCycle(cycle -> cycle.status(Status.BROKEN))
                            .build());
        }
        changed = read.getDocument().toBuilder().assets(assets).build();
    }

    @Benchmark
    public Object validate() {
        return AssetValidator.standard().validate(read);
    }

    /** Every tenth tool has changed. */
    @Benchmark
    public Object diff() {
        return AssetDiff.between(read.getDocument(), changed);
    }
}
