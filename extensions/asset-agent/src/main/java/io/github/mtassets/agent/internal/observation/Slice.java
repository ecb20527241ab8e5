package io.github.mtassets.agent.internal.observation;

import java.util.List;

/** Observations in the order of their numbers, with the ends of their ring and the place where a client goes on. */
public record Slice(long first, long last, long next, List<Observation> observations) {}
