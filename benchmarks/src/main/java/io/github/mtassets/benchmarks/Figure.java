package io.github.mtassets.benchmarks;

/** What one row measured: a ratio, the range of the middle half of its rounds, and its two sides in words. */
record Figure(double ratio, String spread, String sides) {}
