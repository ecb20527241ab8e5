package io.github.mtassets.benchmarks;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Times two pieces of work in short turns, so that a slow second on the machine hits both alike. The figure is the median
 * of the rounds' ratios.
 */
final class Comparison {
    /** The processor time of this thread, which other programs do not take from, and the collector's pauses. */
    static final Comparison BY_PROCESSOR_TIME = new Comparison(Comparison::processorTime);

    /** For work that other threads take part in. */
    static final Comparison BY_THE_CLOCK = new Comparison(System::nanoTime);

    private static final long SECOND = 1_000_000_000;
    private static final long TURN = SECOND / 10;
    private static final int LEAST_ROUNDS = 7;
    private static final long MEASURED = SECOND * Long.getLong("mtassets.seconds", 8);

    /** Keeps the compiler from dropping work whose result is not used. */
    @SuppressWarnings("UnusedVariable")
    private static volatile @Nullable Object result;

    private final LongSupplier nanoseconds;

    private Comparison(LongSupplier nanoseconds) {
        this.nanoseconds = nanoseconds;
    }

    /** The time of the first over that of the second. */
    Figure ratio(Callable<?> first, Callable<?> second) throws Exception {
        long turn = warmUp(first, second);
        double[] firstTimes = {};
        double[] secondTimes = {};
        long start = nanoseconds.getAsLong();
        for (int round = 0; round < LEAST_ROUNDS || nanoseconds.getAsLong() - start < MEASURED; round++) {
            firstTimes = Arrays.copyOf(firstTimes, round + 1);
            secondTimes = Arrays.copyOf(secondTimes, round + 1);
            if (round % 2 == 0) {
                firstTimes[round] = time(first, turn);
            }
            secondTimes[round] = time(second, turn);
            if (round % 2 == 1) {
                firstTimes[round] = time(first, turn);
            }
        }
        return figure(firstTimes, secondTimes);
    }

    /** Goes on until the compiler has all but stopped, and returns the length of a turn that the slower side fits in. */
    private long warmUp(Callable<?> first, Callable<?> second) throws Exception {
        long begin = nanoseconds.getAsLong();
        while (true) {
            long compiled = ManagementFactory.getCompilationMXBean().getTotalCompilationTime();
            long start = nanoseconds.getAsLong();
            double slower;
            do {
                slower = Math.max(time(first, TURN), time(second, TURN));
            } while (nanoseconds.getAsLong() - start < SECOND);
            long compiling = ManagementFactory.getCompilationMXBean().getTotalCompilationTime() - compiled;
            long passed = nanoseconds.getAsLong() - begin;
            if ((passed > 4 * SECOND && compiling < 30) || passed > 30 * SECOND) {
                return Math.max(TURN, (long) (0.7 * slower));
            }
        }
    }

    /** The nanoseconds of one call. The clock is read between batches, as it takes longer than the quickest work. */
    private double time(Callable<?> work, long turn) throws Exception {
        long start = nanoseconds.getAsLong();
        long calls = 0;
        long passed = 0;
        while (passed < turn) {
            for (long batch = 1 + calls / 8; batch > 0; batch--) {
                result = work.call();
                calls++;
            }
            result = null;
            passed = nanoseconds.getAsLong() - start;
        }
        return passed / (double) calls;
    }

    private static long processorTime() {
        long pauses = 0;
        for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
            pauses += collector.getCollectionTime();
        }
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() + pauses * 1_000_000;
    }

    /** The figure for the nanoseconds of each side in each round. */
    static Figure figure(double[] first, double[] second) {
        double[] ratios = new double[first.length];
        Arrays.setAll(ratios, round -> first[round] / second[round]);
        return new Figure(
                quantile(ratios, 0.5),
                String.format(Locale.ROOT, "%.2f to %.2f", quantile(ratios, 0.25), quantile(ratios, 0.75)),
                duration(quantile(first, 0.5)) + " and " + duration(quantile(second, 0.5)));
    }

    private static double quantile(double[] values, double share) {
        return Arrays.stream(values).sorted().toArray()[(int) Math.round(share * (values.length - 1))];
    }

    private static String duration(double nanoseconds) {
        return nanoseconds < 1e6
                ? String.format(Locale.ROOT, "%.2f µs", nanoseconds / 1e3)
                : String.format(Locale.ROOT, "%,.2f ms", nanoseconds / 1e6);
    }
}
