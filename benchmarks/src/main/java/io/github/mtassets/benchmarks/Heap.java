package io.github.mtassets.benchmarks;

import io.github.mtassets.xml.AssetXml;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.lang.ref.Reference;
import java.util.Locale;
import java.util.concurrent.Callable;

/** Measures the heap that read tools hold. */
final class Heap {
    private static final int TOOLS = 10_240;

    private Heap() {}

    static Figure measure() throws Exception {
        byte[] xml = Tools.xml(TOOLS);
        Baseline stock = new Baseline();
        double ours = perTool(Formats.reading(AssetXml.reader(), xml));
        double baseline = perTool(() -> stock.read(xml));
        return new Figure(ours / baseline, "", String.format(Locale.ROOT, "%,.0f and %,.0f bytes", ours, baseline));
    }

    /** The first result is held throughout, so that caches and classes are not counted. */
    private static double perTool(Callable<?> read) throws Exception {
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

    /** As the collector left it: the heap in use a moment later includes a thread's whole allocation buffer. */
    private static long used() {
        System.gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum();
    }
}
