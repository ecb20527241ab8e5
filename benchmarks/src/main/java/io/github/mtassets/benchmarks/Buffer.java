package io.github.mtassets.benchmarks;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.tool.CuttingTool;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;

/** A full buffer. */
final class Buffer {
    /** The same number of tools is used at every size, so that the processor's caches favour neither. */
    private static final int IN_USE = 1000;

    private final AssetBuffer buffer = AssetBuffer.builder().unlimited().build();
    private final List<Asset> versions = new ArrayList<>();

    private Buffer(int tools) {
        for (int number = 1; number <= tools; number++) {
            CuttingTool tool = Tools.tool(number);
            buffer.put(tool);
            if (number % (tools / IN_USE) == 0) {
                // Several versions of each, so that nearly every put is a change.
                for (int version = 0; version < 16; version++) {
                    versions.add(tool.toBuilder()
                            .serialNumber("v" + version)
                            .timestamp(null)
                            .build());
                }
            }
        }
    }

    static Figure measure(Function<Buffer, ?> work) throws Exception {
        Buffer larger = new Buffer(100_000);
        Buffer smaller = new Buffer(IN_USE);
        return Comparison.BY_PROCESSOR_TIME.ratio(() -> work.apply(larger), () -> work.apply(smaller));
    }

    private Asset any() {
        return versions.get(ThreadLocalRandom.current().nextInt(versions.size()));
    }

    boolean put() {
        return buffer.put(any());
    }

    Object get() {
        return buffer.get(any().getAssetId().orElseThrow());
    }
}
