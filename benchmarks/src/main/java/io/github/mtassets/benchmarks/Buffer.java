package io.github.mtassets.benchmarks;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.tool.CuttingTool;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Threads;

/** A full buffer that two threads use at once. */
@State(Scope.Benchmark)
@Threads(2)
public class Buffer {
    /** The same number of tools is used at every size, so that the processor's caches favour neither. */
    private static final int IN_USE = 1000;

    private final AssetBuffer buffer = AssetBuffer.builder().unlimited().build();
    private final List<Asset> versions = new ArrayList<>();

    @Param({"1000", "100000"})
    public int tools;

    @Setup
    public void fill() {
        for (int number = 1; number <= tools; number++) {
            CuttingTool tool = Tools.tool(number);
            buffer.put(tool);
            if (number % (tools / IN_USE) == 0) {
                // Several versions of each, so that nearly every put is a change.
                for (int version = 0; version < 16; version++) {
                    versions.add(tool.toBuilder().serialNumber("v" + version).build());
                }
            }
        }
    }

    private Asset any() {
        return versions.get(ThreadLocalRandom.current().nextInt(versions.size()));
    }

    @Benchmark
    public boolean put() {
        return buffer.put(any());
    }

    @Benchmark
    public Object get() {
        return buffer.get(any().getAssetId().orElseThrow());
    }
}
