package io.github.mtassets.xml.internal.event;

import io.github.mtassets.model.internal.shape.Composite;
import io.github.mtassets.model.report.Finding;
import java.util.List;

/** One model object that was read on its own, and what was wrong with its text. */
public record PartResult(Composite part, List<Finding> findings) {}
