package io.github.mtassets.xml.internal.jaxp;

import io.github.mtassets.model.report.Position;
import io.github.mtassets.xml.Limits;
import io.github.mtassets.xml.internal.event.InputRefused;

/** Holds what a caller's parser gives to the limits on size. */
final class SizeCount {
    private final Limits limits;
    private long partSize;
    private long documentSize;

    SizeCount(Limits limits) {
        this.limits = limits;
    }

    void add(long characters, Position position) {
        partSize += characters;
        documentSize += characters;
        if (partSize > limits.getMaxAssetSize()) {
            throw InputRefused.assetTooLarge(limits.getMaxAssetSize()).at(position);
        }
        if (documentSize > limits.getMaxDocumentSize()) {
            throw InputRefused.documentTooLarge(limits.getMaxDocumentSize()).at(position);
        }
    }

    void partBoundary() {
        partSize = 0;
    }
}
