package io.github.mtassets.model.internal.shape;

/** Text that does not fit its field's type, held in the field's own slot. */
public record Malformed(String text) {}
