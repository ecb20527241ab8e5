package io.github.mtassets.agent;

import io.github.mtassets.agent.internal.CanonicalForm;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.Report;
import io.github.mtassets.model.report.Severity;
import io.github.mtassets.xml.AssetWriteException;
import io.github.mtassets.xml.Limits;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a buffer asks of an asset before it stores it.
 *
 * @param published whether the buffer may be served or saved, so that default readers must get its assets back
 * @param journal null for a buffer in memory alone
 */
record Admission(
        AssetPolicy policy, boolean published, @Nullable AssetJournal journal) {
    /** Leaves room for the document around the asset within a reader's default depth. */
    private static final int DEEPEST = Limits.defaults().getMaxDepth() - 4;

    /**
     * An asset with its content hash.
     *
     * @param objection why a reader with the default limits would refuse a list with it
     * @param changedValue a value that such a reader would take for malformed
     * @param plain whether XML is known to carry it unchanged
     */
    record Examined(Asset asset, Optional<String> objection, Optional<String> changedValue, boolean plain) {}

    /**
     * Returns the asset with its content hash.
     *
     * @throws AssetRefusedException if it has no id, would spoil every document that lists it, or breaks the policy
     */
    Asset admit(Asset asset) {
        Examined examined = examine(asset);
        Optional<String> problem = examined.objection().or(examined::changedValue);
        if (published && problem.isPresent()) {
            throw refusal(
                    "buffer.limit",
                    asset,
                    "Clients could not read the asset back, with its timestamp, hash and removal mark. "
                            + problem.get());
        }
        List<Finding> errors = policy.check(asset).getErrors();
        if (!errors.isEmpty()) {
            throw new AssetRefusedException(errors);
        }
        if (journal == null || examined.plain()) {
            return examined.asset();
        }
        Asset kept = journal.asKept(examined.asset());
        return kept.equals(examined.asset()) ? examined.asset() : examine(kept).asset();
    }

    /** @throws AssetRefusedException if no buffer can hold the asset, whatever its readers' limits */
    static Examined examine(Asset asset) {
        if (asset.getAssetId().orElse("").isEmpty()) {
            throw new AssetRefusedException(List.of(Finding.builder(
                            "required.missing",
                            Severity.ERROR,
                            "The asset has no assetId, which a buffer needs as its key")
                    .path("assetId")
                    .build()));
        }
        CanonicalForm form = CanonicalForm.of(asset);
        if (form.depth() > DEEPEST) {
            throw refusal(
                    "buffer.depth",
                    asset,
                    "The asset nests more than " + DEEPEST
                            + " levels deep, so clients could not read a document that lists it");
        }
        Asset hashed = asset.toBuilder().hash(form.hash()).build();
        if (PlainTool.is(hashed, form)) {
            return new Examined(hashed, Optional.empty(), Optional.empty(), true);
        }
        try {
            return new Examined(hashed, ReadBack.objection(hashed, form.depth()), form.unreadableValue(), false);
        } catch (AssetWriteException e) {
            throw new AssetRefusedException(Report.of(e.getFindings()).getErrors());
        }
    }

    private static AssetRefusedException refusal(String ruleId, Asset asset, String message) {
        return new AssetRefusedException(List.of(Finding.builder(ruleId, Severity.ERROR, message)
                .assetId(asset.getAssetId().orElse(null))
                .build()));
    }
}
