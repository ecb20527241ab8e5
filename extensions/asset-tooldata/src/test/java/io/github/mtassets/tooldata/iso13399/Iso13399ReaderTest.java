package io.github.mtassets.tooldata.iso13399;

import static io.github.mtassets.tooldata.catalog.Archetypes.assertRefused;
import static io.github.mtassets.tooldata.catalog.Archetypes.find;
import static io.github.mtassets.tooldata.catalog.Archetypes.properties;
import static io.github.mtassets.tooldata.catalog.Archetypes.rules;
import static io.github.mtassets.tooldata.catalog.Archetypes.sizes;
import static io.github.mtassets.tooldata.catalog.Archetypes.sound;
import static io.github.mtassets.tooldata.iso13399.Part21.CCMS;
import static io.github.mtassets.tooldata.iso13399.Part21.CICT;
import static io.github.mtassets.tooldata.iso13399.Part21.DC;
import static io.github.mtassets.tooldata.iso13399.Part21.DCONMS;
import static io.github.mtassets.tooldata.iso13399.Part21.IC;
import static io.github.mtassets.tooldata.iso13399.Part21.KAPR;
import static io.github.mtassets.tooldata.iso13399.Part21.LF;
import static io.github.mtassets.tooldata.iso13399.Part21.OAL;
import static io.github.mtassets.tooldata.iso13399.Part21.RE;
import static io.github.mtassets.tooldata.iso13399.Part21.SDL;
import static io.github.mtassets.tooldata.iso13399.Part21.WF;
import static io.github.mtassets.tooldata.iso13399.Part21.WT;
import static io.github.mtassets.tooldata.iso13399.Part21.tool;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.CuttingToolArchetype;
import io.github.mtassets.tooldata.ToolData;
import io.github.mtassets.xml.AssetReadException.Reason;
import io.github.mtassets.xml.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Iso13399ReaderTest {
    private static final Iso13399Reader READER =
            Iso13399Reader.standard().withDeviceUuid("crib").withTimestamp(Instant.EPOCH);

    private static ReadResult read(Object file) {
        return sound(READER.parse(file.toString()));
    }

    private static CuttingToolArchetype only(Object file) {
        return read(file).getOnlyAsset(CuttingToolArchetype.class);
    }

    @Test
    void aBodyGetsItsNominalsAndItsMasterInsert() {
        Part21 file = tool("FM 63")
                .mm(DC, "63")
                .mm("71D084656CE32", "86.4")
                .number(WT, "1.9", "kg")
                .number("71DF153A691F2", "5000", "r/min")
                .mm(IC, "21")
                .at("CSW1_*")
                .number(CICT, "5", "")
                .at("CSW1_*")
                .text(Dictionary.GRADE, "P25");
        CuttingToolArchetype mill = only(file);

        assertThat(sizes(mill)).isEqualTo("DC=63 WT=1900 1-5{IC=21}");
        assertThat(mill.getAssetId()).contains("Example.FM_63");
        assertThat(mill.getToolId()).contains("FM_63");
        assertThat(mill.getModel()).contains("Code  FM 63");
        assertThat(mill.getManufacturers()).containsExactly("Example");
        assertThat(mill.getCuttingItems().get(0).getGrade()).contains("P25");
        assertThat(mill.getLifeCycle()
                        .orElseThrow()
                        .getProcessSpindleSpeed()
                        .orElseThrow()
                        .getMaximum())
                .contains(new BigDecimal("5000"));
        assertThat(mill.getDefinition().orElseThrow().getText())
                .isEqualTo(file.toString().strip());
        assertThat(properties(mill)).contains("id=FM 63", "DCX=86.4 MILLIMETER");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            .8000  | mm    | DC=0.8     |
            5E-05  | mm    | DC=0.00005 |
            0.375  | inch  | DC=9.525   |
            0.375  | in    | DC=9.525   |
            12,5   | mm    | DC=12.5    |
            1,250  | mm    | ''         | tooldata.implausible
            1e999  | mm    | ''         | tooldata.implausible
            12     | ''    | ''         | tooldata.unit
            12     | cm    | ''         | tooldata.unit
            12     | deg   | ''         | tooldata.unit
            -12    | mm    | ''         | tooldata.implausible
            """)
    void aNumberNeedsOneReadingAndAUnit(String number, String unit, String expected, String rule) {
        ReadResult result = read(tool("A").number(DC, number, unit));
        assertThat(sizes(find(result, "A"))).isEqualTo(expected);
        assertThat(rules(result)).isEqualTo(Stream.ofNullable(rule).toList());
        assertThat(ToolData.of(find(result, "A")).getProperty("DC").isPresent()).isEqualTo(rule != null);
    }

    @Test
    void rivalValuesGiveNoneAndAFindingAtTheirLine() {
        Part21 file = tool("A").mm(DC, "6").index(1).mm(DC, "8").index(2);
        file.mm(LF, "25.40").index(1).number(LF, "1", "in").index(2);
        ReadResult result = read(file);

        assertThat(sizes(find(result, "A"))).isEqualTo("LF=25.4");
        assertThat(properties(find(result, "A"))).contains("DC[1]=6 MILLIMETER", "DC[2]=8 MILLIMETER");
        assertThat(rules(result)).containsExactly("tooldata.rival-values");
        int line = result.getFindings().get(0).getPosition().orElseThrow().getLine();
        assertThat(file.toString().lines().toList().get(line - 1)).contains("NUMERICAL_VALUE", "'6'");
    }

    @Test
    void aValueOfEitherOfTwoRecordsIsNotTaken() {
        Part21 file = tool("A").text(Dictionary.UNIT_SYSTEM, "N").index(1);
        file.text(Dictionary.UNIT_SYSTEM, "M")
                .index(2)
                .mm(RE, "5")
                .mm(IC, "12.7")
                .number(CICT, "1", "");
        assertThat(sizes(only(file))).isEqualTo("1{IC=12.7}");
        assertThat(rules(read(file))).containsExactly("tooldata.rival-values");
    }

    @Test
    void stepsAndSeatsAreItems() {
        assertThat(sizes(only(tool("A").mm(DC, "6.8").mm(DC, "11").index(2).mm(SDL, "20"))))
                .isEqualTo("DC=11 1{DC1=6.8 SDL1=20} 2{DC2=11}");
        Part21 drill = tool("A").mm(IC, "6").at("CSW1").mm(IC, "7").at("CSW2");
        drill.number(CICT, "2", "").at("CSW2").number(KAPR, "88", "deg");
        assertThat(sizes(only(drill))).isEqualTo("1{IC=6 KAPR=88} 2-3{IC=7 KAPR=88}");
    }

    @Test
    void onlyACylinderAtTheMachineEndIsAShank() {
        assertThat(sizes(only(tool("A")
                        .mm(DCONMS, "6")
                        .at("MCS")
                        .mm(DCONMS, "3")
                        .at("CSW")
                        .text(CCMS, "ZYL01"))))
                .isEqualTo("DMM=6");
        assertThat(sizes(only(tool("A").mm(DCONMS, "63").text(CCMS, "HSK01")))).isEmpty();
    }

    @Test
    void aMakersOwnSymbolIsNeverMapped() {
        CuttingToolArchetype tool = only(tool("A").mm("DC", "6"));
        assertThat(sizes(tool)).isEmpty();
        assertThat(properties(tool)).contains("maker.DC=6 MILLIMETER");
    }

    @Test
    void limitsAreAbsolute() {
        Part21 file = tool("A").mm(RE, "0.8").mm(Dictionary.RE_LOWER, "-0.1").mm(Dictionary.RE_UPPER, "0.05");
        String diameter = file.add("NUMERICAL_VALUE('', $, " + file.unit("mm") + ", '10')");
        file.add("VALUE_LIMITATION(.F., " + file.add("PLUS_MINUS_BOUNDS(-0.02, $, 0., $)") + ", " + diameter + ")");
        file.value(DC, diameter)
                .value(LF, file.add("VALUE_RANGE('', $, " + file.unit("mm") + ", '50', '60')"))
                .value(OAL, file.add("VALUE_LIMIT('', $, " + file.unit("mm") + ", '90', 'maximum')"));
        assertThat(sizes(only(file))).isEqualTo("DC=10[9.98..10] LF=[50..60] OAL=[..90] 1{RE=0.8[0.7..0.85]}");
    }

    @Test
    void eachKindGetsOnlyWhatItCanHave() {
        Part21 insert = new Part21().item("I", "cutting item").mm(IC, "12.7").mm(OAL, "140");
        ReadResult result = read(insert.number(WT, "0.01", "kg"));
        assertThat(sizes(find(result, "I"))).isEqualTo("1{WT=10 IC=12.7}");
        assertThat(rules(result)).containsExactly("tooldata.implausible");

        Part21 holder = new Part21().item("H", "adaptive item").mm(LF, "60").at("CSW");
        assertThat(sizes(only(holder.mm(WF, "0").at("CSW")))).isEqualTo("LF=60");

        ReadResult merged = read(insert.ofClass("71DD68D301C30").ofClass("71EAD3871D313"));
        assertThat(sizes(find(merged, "I"))).isEmpty();
        assertThat(merged.getFindings().get(0).getMessage()).contains("mixes two products");
    }

    @Test
    void anAssemblyHasItsOwnSizesAndTheEdgesOfItsParts() {
        Part21 file = tool("B").mm(LF, "40").mm(WF, "25").mm(RE, "0.4").number(KAPR, "95", "deg");
        String body = file.definition();
        String insert = file.item("I", "cutting item").mm(RE, "1.2").definition();
        String head = file.item("Head", "assembly").contains(body, insert).definition();
        String holder = file.item("H", "adaptive item").mm(LF, "100").definition();
        ReadResult result = read(file.item("T", "detail").contains(holder, head).mm(LF, "135"));

        assertThat(result.getAssets()).hasSize(5);
        assertThat(sizes(find(result, "T"))).isEqualTo("LF=135 1{RE=1.2 KAPR=95}");
        assertThat(find(result, "T").getCuttingItems().get(0).getItemId()).contains("I");

        CuttingTool tool = CuttingTool.builder()
                .toolId("other")
                .definition(find(result, "B").getDefinition().orElseThrow())
                .build();
        assertThat(READER.readDefinition(tool).getAssets()).containsExactly(find(result, "T"));
        assertThat(READER.readDefinition(find(result, "I")).getAssets()).containsExactly(find(result, "I"));
        assertRefused(
                Reason.EMPTY,
                "no CuttingToolDefinition",
                () -> READER.readDefinition(tool.toBuilder().definition(null).build()));
    }

    @Test
    void aPortalIsNoMaker() {
        UnaryOperator<String> fromPortal = file -> file.replace("'Example'", "'MachiningCloud, Inc.'");
        assertThat(only(fromPortal.apply(tool("Acme_1").toString())).getManufacturers())
                .containsExactly("Acme");
        assertThat(only(fromPortal.apply(tool("1").mm("X", "1").toString())).getManufacturers())
                .containsExactly("Kennametal");
        String unknown = fromPortal.apply(tool("1").toString());
        assertThat(only(unknown).getManufacturers()).isEmpty();
        assertThat(find(READER.withManufacturer("Acme").parse(unknown), "1").getManufacturers())
                .containsExactly("Acme");
    }

    @Test
    void itemsWithOneIdGetIdsOfTheirOwn() {
        ReadResult result = read(tool("A").item("A", "tool item"));
        assertThat(result.getAssets())
                .extracting(asset -> asset.getAssetId().orElseThrow())
                .containsExactly("Example.A.Code_A", "Example.A.Code_A~2");
        assertThat(rules(result)).containsOnly("tooldata.duplicate");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            it''s (a, b); /* c */      | it's (a, b); /* c */
            a\\\\X\\\\AE               | a\\X\\AE
            \\X\\AE \\S\\0             | ® °
            \\X2\\043D0430\\X0\\       | на
            \\X4\\0001F527\\X0\\       | \uD83D\uDD27
            \\PE\\\\S\\0               | А
            a\\X\\00\\X2\\D800\\X0\\b  | a\uFFFD\uFFFDb
            C:\\X2\\tools              | C:\\X2\\tools
            """)
    void stringsAreDecodedInOnePass(String written, String meant) {
        assertThat(only(tool("A").toString().replace("About A", written))
                        .getDescription()
                        .orElseThrow()
                        .getText())
                .isEqualTo(meant);
    }

    @Test
    void aFileAsPeopleSaveItReadsLikeACleanOne() throws IOException {
        String clean = tool("Ä").mm(DC, "6").toString();
        for (byte[] saved : List.of(
                clean.getBytes(ISO_8859_1),
                clean.getBytes(UTF_16),
                ("\uFEFF" + clean.replace("\n", "\r\n")).getBytes(UTF_8))) {
            assertThat(READER.withEncoding(ISO_8859_1)
                            .read(new ByteArrayInputStream(saved))
                            .getAssets())
                    .containsExactly(only(clean));
        }
        String rare = clean.replace(", ", " /* ' */ ,\n").replace("DATA;", "DATA;#1=(A(*)B(C(1.),(\"0F\",$)));");
        assertThat(sizes(only(rare))).isEqualTo("DC=6");
    }

    @Test
    void aReferenceToNothingIsReported() {
        Part21 file = tool("A").value(DC, "#5");
        assertThat(rules(read(file))).containsExactly("tooldata.missing");
    }

    @Test
    void whatIsNoToolDataIsRefusedWithItsCause() {
        String file = tool("A").toString();
        assertRefused(Reason.EMPTY, "empty", () -> READER.parse(" \n"));
        assertRefused(Reason.EMPTY, "no ITEM", () -> READER.parse(Part21.wrap("")));
        assertRefused(Reason.OTHER_DOCUMENT, "no Part 21", () -> READER.parse("Some Express..."));
        assertRefused(
                Reason.OTHER_DOCUMENT, "3D model", () -> READER.parse(file.replace("CUTTING_TOOL", "AUTOMOTIVE")));
        assertRefused(Reason.SYNTAX, "line 7", () -> READER.parse(Part21.wrap("#1=A();\n#2=A(1 2);")));
        assertRefused(Reason.SYNTAX, "already defined", () -> READER.parse(Part21.wrap("#1=A();#1=B();")));
        assertRefused(Reason.SYNTAX, "second file", () -> READER.parse(file + file));
        for (int end = 13; end < file.length() - 1; end++) {
            String cut = file.substring(0, end);
            assertRefused(Reason.TRUNCATED, "line", () -> READER.parse(cut));
        }
    }

    @Test
    void limitsRefuse() {
        String file = tool("A").mm(DC, "6").toString();
        assertRefused(
                Reason.LIMIT,
                "larger",
                () -> READER.withLimits(Limits.defaults().withMaxAssetSize(500)).parse(file));
        assertRefused(
                Reason.LIMIT,
                "records",
                () -> READER.withLimits(Limits.defaults().withMaxAssetNodes(30)).parse(file));
        assertRefused(Reason.LIMIT, "nest", () -> READER.parse(Part21.wrap("#1=A" + "(".repeat(100_000))));
        assertRefused(Reason.LIMIT, "number", () -> READER.parse(Part21.wrap("#1=A(" + "1".repeat(101) + ");")));
        assertRefused(Reason.LIMIT, "digits", () -> READER.parse(Part21.wrap("#" + "1".repeat(19) + "=A();")));
    }

    @Test
    void aGraphThatLoopsOrMultipliesIsRefused() {
        Part21 loop = tool("A");
        assertRefused(Reason.LIMIT, "contains itself", () -> read(loop.contains(loop.definition())));
        Part21 doubling = tool("A");
        Part21 chain = tool("A");
        for (int level = 0; level < 40; level++) {
            String inner = chain.definition();
            chain.item("L" + level, "assembly").contains(inner);
            inner = doubling.definition();
            doubling.item("L" + level, "assembly").contains(inner, inner);
        }
        assertRefused(Reason.LIMIT, "more parts", () -> read(doubling));
        assertRefused(Reason.LIMIT, "nests deeper", () -> read(chain));

        Part21 shared = tool("A");
        String text = shared.add("STRING_VALUE('', '" + "x".repeat(10_000) + "')");
        shared.value("X", shared.add("VALUE_LIST('', (" + (text + ",").repeat(1000) + "$))"));
        assertRefused(Reason.LIMIT, "refer to one another", () -> read(shared));
    }

    @Test
    void aLargeFileIsNotRepeatedInEachOfItsItems() {
        String file = tool("A").item("B", "tool item").toString();
        ReadResult result = READER.withLimits(Limits.defaults().withMaxAssetSize(3L * file.length()))
                .parse(file);
        assertThat(find(result, "B").getDefinition()).isEmpty();
        assertThat(rules(result)).containsExactly("tooldata.unsupported");
    }
}
