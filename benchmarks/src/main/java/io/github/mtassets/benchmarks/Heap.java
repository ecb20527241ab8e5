package io.github.mtassets.benchmarks;

import io.github.mtassets.xml.AssetXml;
import java.io.ByteArrayInputStream;
import java.lang.ref.Reference;
import java.util.concurrent.Callable;

/** Measures the heap that read tools hold. */
final class Heap {
    private static final int TOOLS = 10_240;

    private Heap() {}

    static double oursPerTool() throws Exception {
        byte[] xml = Tools.xml(Integer.toString(TOOLS));
        return perTool(
                () -> AssetXml.reader().read(new ByteArrayInputStream(xml)).getDocument());
    }

    static double oursWithPositionsPerTool() throws Exception {
        byte[] xml = Tools.xml(Integer.toString(TOOLS));
        return perTool(() -> AssetXml.reader().read(new ByteArrayInputStream(xml)));
    }

    static double baselinePerTool() throws Exception {
        byte[] xml = Tools.xml(Integer.toString(TOOLS));
        Baseline baseline = new Baseline();
        return perTool(() -> baseline.read(xml));
    }

    /** The first result is held throughout, so that caches and classes are not counted. */
    private static double perTool(Callable<Object> read) throws Exception {
        Object first = read.call();
        long before = used();
        Object second = read.call();
        try {
            return (used() - before) / (double) TOOLS;
        } finally {
            Reference.reachabilityFence(first);
            Reference.reachabilityFence(second);
        }
    }

    private static long used() throws InterruptedException {
        for (int i = 0; i < 3; i++) {
            System.gc();
            Thread.sleep(100);
        }
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
