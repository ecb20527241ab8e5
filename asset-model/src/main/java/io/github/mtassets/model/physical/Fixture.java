package io.github.mtassets.model.physical;

import io.github.mtassets.model.internal.fields.PhysicalAssetTables.FixtureFields;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A device that holds work in place while it is machined (MTConnect 2.5).
 */
public final class Fixture extends PhysicalAsset {
    private Fixture(Builder builder) {
        super(builder);
    }

    /** Returns an empty builder. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a builder that starts as a copy of this one. */
    @Override
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Returns the id that the shop gives it; empty if not given. */
    public Optional<String> getFixtureId() {
        return get(FixtureFields.FIXTURE_ID);
    }

    /** Returns the number by which a control calls it; empty if not given or malformed. */
    public Optional<Integer> getFixtureNumber() {
        return get(FixtureFields.FIXTURE_NUMBER);
    }

    /** Builds {@link Fixture} values. */
    public static final class Builder extends PhysicalAsset.Builder<Builder> {
        private Builder() {
            super(FixtureFields.SHAPE);
        }

        private Builder(Fixture source) {
            super(source);
        }

        /** Sets {@link Fixture#getFixtureId}. */
        public Builder fixtureId(@Nullable String fixtureId) {
            return set(FixtureFields.FIXTURE_ID, fixtureId);
        }

        /** Sets {@link Fixture#getFixtureNumber}. */
        public Builder fixtureNumber(@Nullable Integer fixtureNumber) {
            return set(FixtureFields.FIXTURE_NUMBER, fixtureNumber);
        }

        @Override
        public Fixture build() {
            return new Fixture(this);
        }
    }
}
