package io.github.mtassets.systemtests;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.file.FileArchetype;
import io.github.mtassets.model.file.FileAsset;
import io.github.mtassets.model.material.RawMaterial;
import io.github.mtassets.model.parameter.ComponentConfigurationParameters;
import io.github.mtassets.model.part.Part;
import io.github.mtassets.model.part.PartArchetype;
import io.github.mtassets.model.physical.Fixture;
import io.github.mtassets.model.physical.Pallet;
import io.github.mtassets.model.process.ProcessArchetype;
import io.github.mtassets.model.process.ProcessAsset;
import io.github.mtassets.model.qif.QifDocumentWrapper;
import io.github.mtassets.model.task.Task;
import io.github.mtassets.model.task.TaskArchetype;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.CuttingToolArchetype;
import io.github.mtassets.testing.jqwik.AssetArbitraries;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Provide;
import net.jqwik.api.Shrinkable;

/** The inputs of this module's properties, by name. */
public abstract class GeneratedInput {
    public static final List<Class<? extends Asset>> STANDARD_TYPES = List.of(
            CuttingTool.class,
            CuttingToolArchetype.class,
            RawMaterial.class,
            FileAsset.class,
            FileArchetype.class,
            QifDocumentWrapper.class,
            ComponentConfigurationParameters.class,
            Pallet.class,
            Fixture.class,
            Part.class,
            PartArchetype.class,
            ProcessAsset.class,
            ProcessArchetype.class,
            Task.class,
            TaskArchetype.class);

    static AssetDocument documentOf(SchemaVersion version, Asset asset) {
        return AssetDocument.of("test", Instant.parse("2026-01-01T00:00:00Z"), List.of(asset)).toBuilder()
                .schemaVersion(version)
                .build();
    }

    static <T> List<T> samples(Arbitrary<T> arbitrary, int count, long seed) {
        return arbitrary.generator(count).stream(new Random(seed))
                .limit(count)
                .map(Shrinkable::value)
                .toList();
    }

    @Provide
    Arbitrary<SchemaVersion> versions() {
        return Arbitraries.of(SchemaVersion.values());
    }

    /** Cutting tools get the larger share, as the type with the most fields and rules. */
    @Provide
    Arbitrary<Asset> valid() {
        Arbitrary<Asset> any = AssetArbitraries.assets();
        return Arbitraries.oneOf(any, any, any, AssetArbitraries.cuttingTools());
    }

    @Provide
    Arbitrary<Asset> malformed() {
        return AssetArbitraries.withMalformedValues(valid());
    }

    @Provide
    Arbitrary<Asset> extended() {
        return AssetArbitraries.withVendorContent(valid());
    }

    @Provide
    Arbitrary<Asset> damaged() {
        return Damage.to(valid());
    }

    @Provide
    Arbitrary<Asset> anything() {
        return Arbitraries.oneOf(
                valid(), malformed(), extended(), damaged(), AssetArbitraries.withVendorContent(malformed()));
    }

    @Provide
    Arbitrary<AssetDocument> documents() {
        return AssetArbitraries.documents();
    }

    @Provide
    Arbitrary<AssetDocument> damagedDocuments() {
        return Damage.to(documents());
    }
}
