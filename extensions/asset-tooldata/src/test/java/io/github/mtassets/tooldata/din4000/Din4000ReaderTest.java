package io.github.mtassets.tooldata.din4000;

import static io.github.mtassets.tooldata.catalog.Archetypes.assertRefused;
import static io.github.mtassets.tooldata.catalog.Archetypes.find;
import static io.github.mtassets.tooldata.catalog.Archetypes.properties;
import static io.github.mtassets.tooldata.catalog.Archetypes.rules;
import static io.github.mtassets.tooldata.catalog.Archetypes.sample;
import static io.github.mtassets.tooldata.catalog.Archetypes.sizes;
import static io.github.mtassets.tooldata.catalog.Archetypes.sound;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.report.Position;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.tool.CuttingToolArchetype;
import io.github.mtassets.xml.AssetReadException.Reason;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class Din4000ReaderTest {
    private static final Din4000Reader READER =
            Din4000Reader.standard().withDeviceUuid("crib").withTimestamp(Instant.EPOCH);

    @Test
    void aCodeMeansWhatItsClassSays() throws IOException {
        ReadResult result = sound(READER.parse("\uFEFF" + sample("din4000.xml")));
        CuttingToolArchetype mill = find(result, "M_1");

        assertThat(sizes(mill)).isEqualTo("DC=1.588 LF=40 APMX=4 OAL=40 DMM=4 LS=28 WT=12 1-3{RE=0.2}");
        assertThat(mill.getAssetId()).contains("EX.M_1");
        assertThat(mill.getDescription().orElseThrow().getText()).isEqualTo("Schaftfräser");
        assertThat(mill.getCuttingItems().get(0).getGrade()).contains("K20");
        assertThat(mill.getLifeCycle().orElseThrow().getConnectionCodeMachineSide())
                .contains("ZYL0040");
        assertThat(properties(mill)).contains("B3=9 MILLIMETER", "iso_ps.A1=99");
        assertThat(sizes(find(result, "D1"))).isEqualTo("DC=8.5 OAL=89 1{SIG=140}");
        assertThat(find(result, "D1").getLifeCycle().orElseThrow().getProcessSpindleSpeed())
                .isEmpty();
        assertThat(sizes(find(result, "T1"))).isEqualTo("DC=8 OAL=90");
        assertThat(sizes(find(result, "H1"))).isEmpty();
        assertThat(rules(result)).containsExactly("tooldata.implausible", "tooldata.unsupported");
    }

    @Test
    void aRepeatedCodeWithAnotherValueGivesNone() throws IOException {
        ReadResult result = READER.parse(sample("din4000.xml").replace("1.588", "2"));
        assertThat(sizes(find(result, "M_1"))).doesNotContain("DC=");
        assertThat(rules(result)).contains("tooldata.rival-values");
    }

    @Test
    void theDtdIsNeverLoaded(@TempDir Path folder) throws IOException {
        Path dtd = Files.writeString(folder.resolve("a.dtd"), "<!ENTITY size '4'>");
        String xml = sample("din4000.xml").replace("absent.dtd", dtd.toUri().toString());
        assertThat(READER.parse(xml).getAssets()).hasSize(4);
        assertRefused(Reason.SYNTAX, "size", () -> READER.parse(xml.replace(">4<", ">&size;<")));
        assertRefused(Reason.ENTITY, "entity", () -> READER.parse("<!DOCTYPE a [<!ENTITY b 'c'>]><Tool-Data/>"));
    }

    @Test
    void csvAsPeopleSaveItReadsLikeACleanOne() throws IOException {
        String csv = sample("din4000.csv");
        ReadResult clean = sound(READER.parse(csv));
        assertThat(sizes(find(clean, "D2"))).isEqualTo("DC=6.8 LF=77.8 OAL=79 1{SIG=140}");
        assertThat(sizes(find(clean, "D3"))).isEqualTo("DC=10.2 OAL=102 1{SIG=118}");
        for (byte[] saved : List.of(
                csv.getBytes(ISO_8859_1),
                csv.replace(';', '\t').getBytes(UTF_16),
                ("\uFEFFDrills\n\n" + csv.replace("\n", ";\r\n;;\r\n").replace("NSM;A11", "nsm;a11"))
                        .getBytes(UTF_8))) {
            assertThat(READER.withEncoding(ISO_8859_1)
                            .read(new ByteArrayInputStream(saved))
                            .getAssets())
                    .isEqualTo(clean.getAssets());
        }
    }

    @Test
    void aRowWhoseCellsHaveMovedIsNotRead() throws IOException {
        ReadResult result = READER.parse(sample("din4000.csv").replace("6,8", "6;8"));
        assertThat(result.getAssets()).hasSize(1);
        assertThat(rules(result)).containsExactly("tooldata.unreadable");
        assertThat(result.getFindings().get(0).getPosition()).contains(Position.of(2, 1));
    }

    @Test
    void aRowWithoutAClassIsNoTool() throws IOException {
        ReadResult result = READER.parse(sample("din4000.csv") + "Total;;;17;;;;;;\n");
        assertThat(result.getAssets()).hasSize(2);
        assertThat(rules(result)).containsExactly("tooldata.unsupported");
    }

    @Test
    void refusals() {
        assertRefused(Reason.EMPTY, "empty", () -> READER.parse(""));
        assertRefused(Reason.EMPTY, "no Tool", () -> READER.parse("<Tool-Data/>"));
        assertRefused(Reason.OTHER_DOCUMENT, "omtdx", () -> READER.parse("<omtdx/>"));
        assertRefused(Reason.OTHER_DOCUMENT, "NSM", () -> READER.parse("a;b\n1;2\n"));
        assertRefused(Reason.SYNTAX, "line 2", () -> READER.parse("J21;NSM\n\"a;b\n"));
        assertRefused(Reason.LIMIT, "nesting", () -> READER.parse("<Tool-Data>" + "<a>".repeat(300)));
        assertRefused(Reason.LIMIT, "cells", () -> READER.parse("NSM" + ";".repeat(20_000)));
    }
}
