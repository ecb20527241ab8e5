package io.github.mtassets.systemtests;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.internal.shape.Composites;
import io.github.mtassets.testsupport.OutsideMaterial;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.lifecycle.AddLifecycleHook;

/** Whatever the writer claims about the official XSDs is put to the XSDs themselves. */
@AddLifecycleHook(OutsideMaterial.class)
@Tag("slow")
class SchemaProfilePropertiesTest extends GeneratedInput {
    @Property(seed = "11", tries = 1500)
    void whatTheSchemaProfileWritesValidates(
            @ForAll("anything") Asset asset, @ForAll("versions") SchemaVersion version) {
        Assume.that(SchemaProfileTest.has(version, Composites.shape(asset)) || version.equals(SchemaVersion.newest()));

        SchemaProfileTest.checkAgainstXsd(documentOf(version, asset));
    }

    @Property(seed = "12", tries = 300)
    void wholeDocumentsValidate(
            @ForAll("documents") AssetDocument document, @ForAll("versions") SchemaVersion version) {
        SchemaProfileTest.checkAgainstXsd(
                document.toBuilder().schemaVersion(version).build());
    }

    @Property(seed = "13", tries = 300)
    void damagedDocumentsValidateOrAreRefused(
            @ForAll("damagedDocuments") AssetDocument document, @ForAll("versions") SchemaVersion version) {
        SchemaProfileTest.checkAgainstXsd(
                document.toBuilder().schemaVersion(version).build());
    }
}
