package io.github.mtassets.testing;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.diff.AssetDiff;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.report.Report;
import org.jspecify.annotations.Nullable;

/**
 * Assertions on an asset of any type.
 *
 * @param <S> the assertion's own class
 * @param <A> the class of the asset
 */
public abstract class AbstractAssetAssert<S extends AbstractAssetAssert<S, A>, A extends Asset>
        extends AbstractValidatingAssert<S, A> {
    AbstractAssetAssert(@Nullable A actual, Class<S> selfType) {
        super(actual, selfType);
    }

    @Override
    final Report report() {
        return validator.validate(actual);
    }

    @Override
    final String subject() {
        return actual.getAssetType()
                + actual.getAssetId().map(id -> " " + Text.quote(id)).orElse("");
    }

    /** Verifies equality as AssertJ does. A failure between two assets lists the fields that differ. */
    @Override
    public final S isEqualTo(@Nullable Object expected) {
        try {
            return super.isEqualTo(expected);
        } catch (AssertionError unequal) {
            if (actual != null && expected instanceof Asset other) {
                requireSame("", other, actual);
            }
            throw unequal;
        }
    }

    /**
     * Verifies equality apart from every {@code timestamp} and the {@code hash}, which an agent sets as it stores an
     * asset. A failure lists the fields that differ.
     */
    public final S isEqualToIgnoringTimestamps(Asset expected) {
        isNotNull();
        requireSame(" apart from timestamps", AgentStamps.strip(expected), AgentStamps.strip(actual));
        return myself;
    }

    /** Verifies that the asset is marked as removed. */
    public final S isRemoved() {
        isNotNull();
        if (!actual.isRemoved()) {
            throw unmet("to be removed", "it is not");
        }
        return myself;
    }

    /** Verifies that the asset is not marked as removed. */
    public final S isNotRemoved() {
        isNotNull();
        if (actual.isRemoved()) {
            throw unmet("not to be removed", "it is");
        }
        return myself;
    }

    private void requireSame(String proviso, Asset expected, Asset found) {
        if (!found.equals(expected)) {
            throw unmet(
                    "to equal the expected asset" + proviso,
                    "from that to this it differs in:"
                            + listed(AssetDiff.between(expected, found).getChanges()));
        }
    }
}
