package io.github.mtassets.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs the benchmarks that match a pattern, and prints their ratios. */
public final class Main {
    private static final int ROUNDS = 3;
    private static final int STARTS = 4;

    /** Every measured second's microseconds for one operation, by benchmark and input, as in {@code Read.ours 1024}. */
    private final Map<String, List<Double>> samples = new TreeMap<>();

    private Main() {}

    public static void main(String[] args) throws Exception {
        Main main = new Main();
        String pattern = args[0];
        // In turns rather than one after the other, so that a slow minute on the machine hits every benchmark alike.
        for (int round = 0; round < ROUNDS; round++) {
            main.run(
                    pattern,
                    "Startup",
                    options -> options.mode(Mode.AverageTime)
                            .forks(1)
                            .warmupIterations(4)
                            .measurementIterations(3)
                            // On a virtual machine, the first touch of a page can cost more than the work.
                            .jvmArgsAppend("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"));
            main.run(
                    pattern,
                    "^(?!.*Startup)",
                    options -> options.forks(STARTS).warmupIterations(0).measurementIterations(1));
        }
        main.printTimes();
        main.printRatios();
        if (Pattern.compile(pattern).matcher("Heap").find()) {
            double baseline = Heap.baselinePerTool();
            printHeap("Heap held for each tool", Heap.oursPerTool(), baseline);
            printHeap("The same, while the source positions are held too", Heap.oursWithPositionsPerTool(), baseline);
        }
        if (Pattern.compile(pattern).matcher("Convert").find()) {
            System.out.println("| `convert` on 100,000 tools under `-Xmx64m` | "
                    + Convert.run(System.getProperty("mtassets.launcher")) + " |");
        }
    }

    private void run(String include, String exclude, Consumer<OptionsBuilder> settings) throws RunnerException {
        OptionsBuilder options = new OptionsBuilder();
        options.include(include)
                .exclude(exclude)
                .timeUnit(TimeUnit.MICROSECONDS)
                .shouldFailOnError(true)
                .warmupTime(TimeValue.seconds(1))
                .measurementTime(TimeValue.seconds(1))
                .jvmArgs("-Dmtassets.real=" + System.getProperty("mtassets.real"));
        settings.accept(options);
        try {
            for (RunResult result : new Runner(options.build()).run()) {
                BenchmarkParams params = result.getParams();
                String name = params.getBenchmark()
                        .substring(Main.class.getPackageName().length() + 1);
                List<Double> times = samples.computeIfAbsent(
                        (name + " " + Objects.toString(params.getParam("tools"), "")).strip(),
                        key -> new ArrayList<>());
                result.getAggregatedResult()
                        .getIterationResults()
                        .forEach(iteration ->
                                times.add(iteration.getPrimaryResult().getScore()));
            }
        } catch (org.openjdk.jmh.runner.NoBenchmarksException noneMatches) {
            // The pattern may name only the other kind.
        }
    }

    private double quantile(String name, double share) {
        List<Double> sorted = samples.getOrDefault(name, List.of(Double.NaN)).stream()
                .sorted()
                .toList();
        return sorted.get((int) Math.round(share * (sorted.size() - 1)));
    }

    private void printTimes() {
        System.out.println("\n| Benchmark and tools | Best, microseconds | Median | Worst |\n|---|---:|---:|---:|");
        for (String name : samples.keySet()) {
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %,.2f | %,.2f | %,.2f |%n",
                    name,
                    quantile(name, 0),
                    quantile(name, 0.5),
                    quantile(name, 1));
        }
    }

    private void printRatios() {
        System.out.println("\n| Work | Ratio of the best | Of the medians |\n|---|---:|---:|");
        for (String tools : List.of("1", "1024", "10240", "real")) {
            printRatio(
                    "Read " + tools + ": speed against the baseline", "Read.baseline " + tools, "Read.ours " + tools);
            printRatio(
                    "Token scan of " + tools + ": speed against the baseline",
                    "Read.baseline " + tools,
                    "Read.scan " + tools);
        }
        for (String tools : List.of("1024", "10240")) {
            printRatio(
                    "Write " + tools + ": speed against the baseline",
                    "Write.baseline " + tools,
                    "Write.ours " + tools);
        }
        printRatio("First asset in a fresh JVM: time against the baseline", "Startup.ours", "Startup.baseline");
        printRatio("All rules on 1024: time against reading", "Check.validate 1024", "Read.ours 1024");
        for (String work : List.of("Read.ours", "Check.validate", "Write.ours", "Check.diff")) {
            printRatio(work + ": time for ten times the tools", work + " 10240", work + " 1024");
        }
        for (String work : List.of("Buffer.put", "Buffer.get")) {
            printRatio(work + ": time with 100 times the assets", work + " 100000", work + " 1000");
        }
        printRatio("JSON read: time against XML", "Json.read", "Read.ours 1024");
        printRatio("JSON write: time against XML", "Json.write", "Write.ours 1024");
    }

    private void printRatio(String label, String above, String below) {
        if (samples.containsKey(above) && samples.containsKey(below)) {
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.2f | %.2f |%n",
                    label,
                    quantile(above, 0) / quantile(below, 0),
                    quantile(above, 0.5) / quantile(below, 0.5));
        }
    }

    private static void printHeap(String label, double ours, double baseline) {
        System.out.printf(
                Locale.ROOT, "| %s: %,.0f bytes against %,.0f | %.2f |%n", label, ours, baseline, ours / baseline);
    }
}
