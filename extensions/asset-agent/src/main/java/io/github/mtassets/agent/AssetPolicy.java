package io.github.mtassets.agent;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.report.Report;
import io.github.mtassets.validation.AssetValidator;
import java.util.List;

/** Decides which assets a buffer takes. It is called from many threads, and must not change the buffer. */
@FunctionalInterface
public interface AssetPolicy {
    /** Returns what is wrong with the asset. Any error refuses it; warnings do not. */
    Report check(Asset asset);

    /** Returns the policy that takes every asset, so that clients see what the machine really sent. */
    static AssetPolicy acceptAll() {
        Report nothing = Report.of(List.of());
        return asset -> nothing;
    }

    /**
     * Returns the policy that refuses an asset in which the standard validator finds an error. For other rules, pass
     * your own validator's {@code validate} method as the policy.
     */
    static AssetPolicy refuseErrors() {
        return AssetValidator.standard()::validate;
    }
}
