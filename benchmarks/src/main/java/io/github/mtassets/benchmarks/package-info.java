/** Benchmarks. Every figure that matters is a ratio within one run. */
@org.jspecify.annotations.NullMarked
package io.github.mtassets.benchmarks;
