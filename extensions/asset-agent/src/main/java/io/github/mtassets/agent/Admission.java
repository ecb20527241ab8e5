package io.github.mtassets.agent;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.Report;
import io.github.mtassets.model.report.Severity;
import io.github.mtassets.xml.AssetWriteException;
import io.github.mtassets.xml.AssetWriter;
import io.github.mtassets.xml.AssetXml;
import io.github.mtassets.xml.Limits;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** What a buffer asks of an asset before it stores it. */
final class Admission {
    /** Leaves room for the document around the asset within a reader's default depth. */
    private static final int DEEPEST = Limits.defaults().getMaxDepth() - 4;

    private static final AssetWriter WRITER = AssetXml.writer().withIndent(false);

    private Admission() {}

    /**
     * Returns the asset with its content hash.
     *
     * @throws AssetRefusedException if it has no id, would spoil every document that lists it, or breaks the policy
     */
    static Asset admit(Asset asset, AssetPolicy policy) {
        if (asset.getAssetId().orElse("").isEmpty()) {
            throw refusal(Finding.builder(
                            "required.missing",
                            Severity.ERROR,
                            "The asset has no assetId, which a buffer needs as its key")
                    .path("assetId"));
        }
        CanonicalForm form = CanonicalForm.of(asset);
        if (form.depth() > DEEPEST) {
            throw refusal(Finding.builder(
                            "buffer.depth",
                            Severity.ERROR,
                            "The asset nests more than " + DEEPEST
                                    + " levels deep, so clients could not read a document that lists it")
                    .assetId(asset.getAssetId().orElse(null)));
        }
        Asset hashed = asset.toBuilder().hash(form.hash()).build();
        try {
            WRITER.write(hashed, OutputStream.nullOutputStream());
        } catch (AssetWriteException e) {
            throw new AssetRefusedException(Report.of(e.getFindings()).getErrors());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        List<Finding> errors = policy.check(asset).getErrors();
        if (!errors.isEmpty()) {
            throw new AssetRefusedException(errors);
        }
        return hashed;
    }

    private static AssetRefusedException refusal(Finding.Builder finding) {
        return new AssetRefusedException(List.of(finding.build()));
    }
}
