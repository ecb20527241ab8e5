package io.github.mtassets.systemtests;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.client.AssetClient;
import io.github.mtassets.agent.http.AssetServer;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.testsupport.OutsideMaterial;
import io.github.mtassets.tooldata.ToolDataReader;
import io.github.mtassets.tooldata.din4000.Din4000Reader;
import io.github.mtassets.tooldata.fusion.FusionReader;
import io.github.mtassets.tooldata.iso13399.Iso13399Reader;
import io.github.mtassets.xml.AssetXml;
import io.github.mtassets.xml.Profile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real catalogues and libraries pass through an agent unchanged, and are valid in the {@code schema} profile. */
@Tag("slow")
class CataloguesAreServedTest {
    @ParameterizedTest
    @ValueSource(strings = {"iso13399", "fusion", "din4000"})
    void everyRealFile(String format) throws IOException {
        ToolDataReader<?> reader = switch (format) {
            case "iso13399" -> Iso13399Reader.standard();
            case "fusion" -> FusionReader.standard();
            default -> Din4000Reader.standard();
        };
        List<Path> inputs;
        try (Stream<Path> files = Files.list(OutsideMaterial.shared("tool-data/" + format))) {
            inputs = files.sorted().toList();
        }
        assertThat(inputs).isNotEmpty();
        for (Path input : inputs) {
            AssetDocument document = reader.withDeviceUuid("crib").read(input).getDocument();
            assertValidInOldAndNewVersions(input, document);
            AssetBuffer buffer = AssetBuffer.create();
            document.getAssets().forEach(buffer::put);
            try (AssetServer server = AssetServer.start(buffer, 0)) {
                AssetClient client = AssetClient.of(server.getUri());
                for (Asset asset : document.getAssets()) {
                    Asset served = client.get(asset.getAssetId().orElseThrow()).orElseThrow();
                    assertThat(served.toBuilder().hash(null).build()).isEqualTo(asset);
                }
            }
        }
    }

    private static void assertValidInOldAndNewVersions(Path input, AssetDocument document) {
        for (String name : List.of("1.3", "1.8", "2.5", "2.7")) {
            SchemaVersion version = SchemaVersion.of(name);
            String xml = AssetXml.writer()
                    .withVersion(version)
                    .withProfile(Profile.SCHEMA)
                    .format(document)
                    .getText();
            assertThat(OfficialSchema.of(version).objectionsTo(xml))
                    .as("%s in %s", input, name)
                    .isEmpty();
            assertThat(AssetXml.reader().parse(xml).getAssets()).hasSameSizeAs(document.getAssets());
        }
    }
}
