package io.github.mtassets.benchmarks;

import java.util.concurrent.Callable;

/** One line of the table. The key picks it on the command line. */
record Row(String key, String work, String target, Callable<Figure> measure) {}
