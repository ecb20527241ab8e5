package io.github.mtassets.cli;

import io.github.mtassets.model.report.Finding;
import io.github.mtassets.validation.RuleIds;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/** Passes on each finding of a conversion once, in memory that does not grow with a streamed document. */
final class ConversionFindings {
    /** What these rules find is mended in the output, so the writer cannot be repeating them. */
    private static final Set<String> MENDED = Set.of(RuleIds.VALUE_REPAIRED, RuleIds.TIMESTAMP_ZONE);

    private final Consumer<Finding> printer;
    private final boolean faithful;
    private final Set<String> readInEnvelope = new HashSet<>();
    private final Set<String> readInAsset = new HashSet<>();
    private final Set<Finding> writtenInEnvelope = new HashSet<>();
    private boolean secondPass;
    private boolean anyOfAnAsset;
    private boolean assetsAreReported;

    /** Only a faithful writer repeats the reader: what another profile leaves out is news. */
    ConversionFindings(boolean faithful, Consumer<Finding> printer) {
        this.faithful = faithful;
        this.printer = printer;
    }

    void read(Finding finding) {
        if (faithful && !MENDED.contains(finding.getRuleId())) {
            readAround(finding).add(finding.getPath());
        }
        if (!secondPass) {
            printer.accept(finding);
        }
    }

    void written(Finding finding) {
        boolean inFirstPass = isOfAnAsset(finding) ? assetsAreReported : !writtenInEnvelope.add(finding);
        // All vendor content of an element shares one path, so there the path does not tell a repeat.
        boolean repeatsReading = readAround(finding).contains(finding.getPath())
                && !finding.getPath().endsWith("extensions");
        anyOfAnAsset |= isOfAnAsset(finding);
        if (finding.isError() || !(inFirstPass || repeatsReading)) {
            printer.accept(finding);
        }
    }

    void endAsset() {
        readInAsset.clear();
    }

    void startAgain() {
        secondPass = true;
        assetsAreReported = anyOfAnAsset;
    }

    private Set<String> readAround(Finding finding) {
        return isOfAnAsset(finding) ? readInAsset : readInEnvelope;
    }

    private static boolean isOfAnAsset(Finding finding) {
        return finding.getPath().startsWith("assets[");
    }
}
