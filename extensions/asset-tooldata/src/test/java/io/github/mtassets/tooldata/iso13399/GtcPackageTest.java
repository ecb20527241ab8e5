package io.github.mtassets.tooldata.iso13399;

import static io.github.mtassets.tooldata.catalog.Archetypes.assertRefused;
import static io.github.mtassets.tooldata.catalog.Archetypes.find;
import static io.github.mtassets.tooldata.catalog.Archetypes.rules;
import static io.github.mtassets.tooldata.catalog.Archetypes.sizes;
import static io.github.mtassets.tooldata.catalog.Archetypes.sound;
import static io.github.mtassets.tooldata.catalog.Archetypes.zip;
import static io.github.mtassets.tooldata.iso13399.Part21.DC;
import static io.github.mtassets.tooldata.iso13399.Part21.tool;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.tool.CuttingToolArchetype;
import io.github.mtassets.xml.AssetReadException.Reason;
import io.github.mtassets.xml.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GtcPackageTest {
    private static final Iso13399Reader READER =
            Iso13399Reader.standard().withDeviceUuid("crib").withTimestamp(Instant.EPOCH);
    private static final String ASSORTMENT = "package_assortment.xml";

    @TempDir
    Path folder;

    private static String assortment(String... idsAndUrls) {
        StringBuilder xml = new StringBuilder("\uFEFF<package_assortment>\n");
        for (int i = 0; i < idsAndUrls.length; i += 2) {
            xml.append("<item><product_id>" + idsAndUrls[i] + "</product_id><p21_file_url>" + idsAndUrls[i + 1]
                    + "</p21_file_url></item>\n");
        }
        return xml + "</package_assortment>";
    }

    private static ReadResult read(Iso13399Reader reader, Object... entries) throws IOException {
        return reader.read(new ByteArrayInputStream(zip(entries)));
    }

    private static List<String> toolIds(ReadResult result) {
        return result.getAssets(CuttingToolArchetype.class).stream()
                .map(archetype -> archetype.getToolId().orElseThrow())
                .toList();
    }

    @Test
    void aZipAFolderAndAStreamGiveEachProductOnce() throws IOException {
        Part21 assembly = tool("Mill");
        String mill = assembly.definition();
        String holder = assembly.item("Holder", "adaptive item").definition();
        Object[] entries = {
            "top/product_data_files/the set.p21",
            assembly.item("Set", "assembly").contains(mill, holder),
            "top/product_data_files/MILL.P21",
            tool("Mill").mm(DC, "6"),
            "top/product_data_files/old.zip",
            zip("old.p21", tool("Old")),
            "top/product_data_files/unlisted.p21",
            tool("Unlisted"),
            "__MACOSX/top/._unlisted.p21",
            "attributes",
            "top/" + ASSORTMENT,
            assortment(
                    "Set", "product_data_files\\the set.p21", "Mill", "/product_data_files/mill.p21", "Old", "old.p21")
        };
        for (int i = 0; i < entries.length; i += 2) {
            Path file = folder.resolve("open/" + entries[i]);
            Files.createDirectories(file.getParent());
            Files.write(
                    file,
                    entries[i + 1] instanceof byte[] raw
                            ? raw
                            : entries[i + 1].toString().getBytes(UTF_8));
        }
        ReadResult result = sound(read(READER, entries));

        assertThat(toolIds(result)).containsExactly("Holder", "Set", "Mill", "Old", "Unlisted");
        assertThat(sizes(find(result, "Mill"))).isEqualTo("DC=6");
        assertThat(result.getFindings()).isEmpty();
        assertThat(READER.read(folder.resolve("open")).getAssets()).isEqualTo(result.getAssets());

        List<String> events = new ArrayList<>();
        READER.withProgress((done, total) -> events.add(done + "/" + total))
                .read(
                        Files.write(folder.resolve("p.zip"), zip(entries)),
                        asset -> events.add("+"),
                        finding -> events.add("!"));
        assertThat(String.join(" ", events)).isEqualTo("0/4 + + 1/4 + 2/4 + 3/4 + 4/4");
    }

    @Test
    void aMissingOrBrokenFileCostsNoOther() throws IOException {
        ReadResult result = read(
                READER,
                ASSORTMENT,
                assortment("Gone", "gone.p21"),
                "a.p21",
                Part21.wrap("#1=;"),
                "b.p21",
                tool("B").number(DC, "6", ""));
        assertThat(toolIds(result)).containsExactly("B");
        assertThat(rules(result)).containsExactlyInAnyOrder("tooldata.missing", "tooldata.unreadable", "tooldata.unit");
        assertThat(result.getFindings())
                .extracting(finding -> finding.getMessage().replaceAll(":.*", ""))
                .containsExactlyInAnyOrder(ASSORTMENT, "a.p21", "b.p21");
    }

    @Test
    void aPathThatLeavesTheFolderIsNotFollowed() throws IOException {
        Path outside =
                Files.writeString(folder.resolve("outside.p21"), tool("A").toString());
        Path inside = Files.createDirectory(folder.resolve("package"));
        Files.writeString(
                inside.resolve(ASSORTMENT),
                assortment(
                        "A",
                        "../outside.p21",
                        "A",
                        outside.toString(),
                        "A",
                        outside.toUri().toString()));
        ReadResult result = READER.read(inside);
        assertThat(result.getAssets()).isEmpty();
        assertThat(rules(result)).hasSize(3).containsOnly("tooldata.missing");
    }

    @Test
    void onlyAWholeReadingIsHeldToTheLimitOnADocument() throws IOException {
        Path file = Files.write(folder.resolve("p.zip"), zip("a.p21", tool("A"), "b.p21", tool("B")));
        Iso13399Reader small = READER.withLimits(Limits.defaults().withMaxDocumentSize(1000));
        assertRefused(Reason.LIMIT, "streamed", () -> small.read(file));
        List<Asset> assets = new ArrayList<>();
        small.read(file, assets::add, finding -> {});
        assertThat(assets).hasSize(2);
    }

    @Test
    void whatAZipExpandsToIsLimited() throws IOException {
        Iso13399Reader small = READER.withLimits(Limits.defaults().withMaxAssetSize(100_000));
        byte[] zeros = new byte[2_000_000];
        assertRefused(Reason.LIMIT, "expands", () -> read(small, "a.p21", zeros));
        assertRefused(
                Reason.LIMIT, "expands", () -> read(small, "product_data_files/a.zip", zip("picture.png", zeros)));
        assertRefused(Reason.OTHER_DOCUMENT, "no GTC package", () -> read(READER, "readme.txt", "hello"));
        byte[] cut = Arrays.copyOf(zip("a.p21", tool("A")), 100);
        assertRefused(Reason.SYNTAX, "damaged", () -> READER.read(new ByteArrayInputStream(cut)));
    }
}
