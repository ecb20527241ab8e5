package io.github.mtassets.systemtests;

import static io.github.mtassets.model.measurement.MeasurementType.CUTTING_DIAMETER;
import static io.github.mtassets.model.measurement.MeasurementType.CUTTING_DIAMETER_MAX;
import static io.github.mtassets.model.measurement.MeasurementType.FUNCTIONAL_LENGTH;
import static io.github.mtassets.model.tool.LifeType.MINUTES;
import static io.github.mtassets.model.tool.LifeType.PART_COUNT;
import static io.github.mtassets.model.tool.LifeType.WEAR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.github.mtassets.model.control.ControlConvention;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.Units;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.tool.CuttingItem;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.CuttingToolArchetype;
import io.github.mtassets.model.tool.Location;
import io.github.mtassets.model.tool.Magazine;
import io.github.mtassets.model.tool.Readiness;
import io.github.mtassets.model.tool.Status;
import io.github.mtassets.validation.AssetValidator;
import io.github.mtassets.xml.AssetXml;
import io.github.mtassets.xml.Profile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The answers that a machinist acts on, for tools as controls really send them. */
class ToolAnswersTest {
    private static final ReadResult TOOLS = read("tools.xml");
    private static final CuttingToolArchetype ARCHETYPE = TOOLS.getOnlyAsset(CuttingToolArchetype.class);

    private static ReadResult read(String name) {
        try (InputStream input = ToolAnswersTest.class.getResourceAsStream("/tool-answers/" + name)) {
            return AssetXml.reader().read(input);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static CuttingTool tool(String id) {
        return TOOLS.getAssets(CuttingTool.class).stream()
                .filter(tool -> tool.getAssetId().equals(Optional.of(id)))
                .findFirst()
                .orElseThrow();
    }

    /** A tool of this life cycle, in which [A B] stands for the statuses A and B, and {1}..{/} for an item. */
    static CuttingTool parse(String cycle) {
        String xml = cycle.replaceAll("(?<=\\[[A-Za-z_: ]{1,60}) ", "</Status><Status>")
                .replace("[", "<CutterStatus><Status>")
                .replace("]", "</Status></CutterStatus>")
                .replaceFirst("(?s)\\{.*\\{/}", "<CuttingItems count='9'>$0</CuttingItems>")
                .replace("{/}", "</CuttingItem>")
                .replaceAll("\\{([\\d-]+)}", "<CuttingItem indices='$1'>")
                .replaceAll("<(LF|DCX|DC)([^>]*)>([^<]*)</>", "<Measurements><$1$2>$3</$1></Measurements>")
                .replaceAll("(</?)LF", "$1FunctionalLength")
                .replaceAll("(</?)DCX", "$1CuttingDiameterMax")
                .replaceAll("(</?)DC", "$1CuttingDiameter");
        return AssetXml.reader()
                .parse("<CuttingTool toolId='t' serialNumber='1'><CuttingToolLifeCycle>" + xml
                        + "</CuttingToolLifeCycle></CuttingTool>")
                .getOnlyAsset(CuttingTool.class);
    }

    private static List<String> rules(CuttingTool tool) {
        return AssetValidator.standard().validate(tool).getFindings().stream()
                .map(Finding::getRuleId)
                .toList();
    }

    private static BigDecimal number(String text) {
        return new BigDecimal(text);
    }

    @Test
    void lengthLabelledInInchesHasNoAnswerInMillimetres() {
        CuttingTool inch = read("inch.xml").getOnlyAsset(CuttingTool.class);

        assertThat(inch.getFunctionalLength()).isEmpty();
        assertThat(AssetXml.writer().withProfile(Profile.SCHEMA).format(inch).getText())
                .doesNotContain("FunctionalLength");
    }

    @Test
    void newReadingReplacesAnotherUnitAndInheritsNoLimitFromIt() {
        Measurement reading = Measurement.of(FUNCTIONAL_LENGTH, "101.6");
        CuttingTool inch = parse("[AVAILABLE]<LF units='INCH' nominal='4' minimum='3.9' maximum='4.1'>4</>");

        assertThat(inch.recordMeasurement(reading).getMeasurements()).containsExactly(reading);
        assertThat(inch.recordMeasurement(reading).getReadiness().isReady()).isTrue();
        assertThat(inch.getNominalFunctionalLength()).isEmpty();
    }

    @Test
    void archetypeLendsNoNumberToOneInAnotherUnit() {
        CuttingTool tool = parse("[USED]<ToolLife type='MINUTES' countDirection='UP' units='SECOND'>900</ToolLife>"
                + "<ProcessSpindleSpeed units='FOOT/MINUTE'>300</ProcessSpindleSpeed><LF units='INCH'>4</>");

        assertThat(tool.resolve(ARCHETYPE).getLifeCycle()).isEqualTo(tool.getLifeCycle());
    }

    @Test
    void placeholdersAreFilledFromTheArchetype() {
        CuttingTool tool = parse("[AVAILABLE]<ProcessSpindleSpeed maximum='0'>9000</ProcessSpindleSpeed>"
                        + "<LF nominal='0' minimum='0' maximum='0'>120</>")
                .resolve(ARCHETYPE);

        assertThat(tool.getFunctionalLengthDeviation()).contains(number("20"));
        assertThat(rules(tool)).containsExactly("limits.exceeded", "limits.exceeded");
        assertThat(tool("child-limit0")
                        .resolve(ARCHETYPE)
                        .getLifeCycle()
                        .orElseThrow()
                        .getLives()
                        .get(0)
                        .getLimit())
                .contains(number("100"));
        assertThat(tool("okuma-19of20").resolve(ARCHETYPE).getReadiness().getState())
                .isEqualTo(Readiness.State.UNKNOWN);
    }

    @Test
    void sizeOfZeroIsNotMeasured() {
        assertThat(tool("dia-zero").getDiameter()).isEmpty();
        assertThat(tool("dia-zero").getDiameterDeviation()).isEmpty();
        assertThat(tool("dia-zero").getNominalDiameter()).contains(number("8.5"));
        assertThat(tool("dia-zero-asm").getDiameter()).contains(number("10"));
        assertThat(parse("[NEW]<LF>0.0</>").getFunctionalLength()).isEmpty();
    }

    @Test
    void negativeSizeOrCountIsKeptWithAWarning() {
        assertThat(rules(tool("dia-neg"))).containsOnly("measurement.negative").hasSize(3);
        assertThat(tool("dia-neg").getDiameter()).contains(number("-10"));
        assertThat(AssetValidator.standard()
                        .validate(read("linuxcnc-shape.xml"))
                        .getFindings("measurement.negative"))
                .hasSize(3);
        assertThat(rules(tool("neg-minutes"))).containsExactly("life.negative");
        assertThat(tool("neg-minutes").getRemainingLife(MINUTES)).isEmpty();
    }

    @Test
    void fallingCounterEndsAtZeroUnlessItIsNotInUse() {
        assertThat(tool("down-no-limit-5").getRemainingLife(MINUTES)).contains(number("5"));
        assertThat(tool("down-no-limit-5").recordUse(MINUTES, number("50")).getStatuses())
                .containsExactlyInAnyOrder(Status.EXPIRED, Status.UNAVAILABLE);
        CuttingTool unused = tool("down-zero-unused-type");
        assertThat(unused.getRemainingLife(MINUTES)).contains(number("50"));
        assertThat(unused.recordUse(WEAR, number("0.1")).getReadiness().isReady())
                .isTrue();
    }

    @Test
    void sizeOfWearCounts() {
        assertThat(tool("wear-neg").isLifeSpent()).isTrue();
        assertThat(tool("wear-neg-limit").getLifeFractionUsed()).contains(BigDecimal.ZERO);
    }

    @Test
    void startWithoutALimitIsNotKnownUntilOkumaIsChosen() {
        CuttingTool tool = tool("okuma-19of20");
        CuttingTool standard = ControlConvention.okuma().applyTo(tool);

        assertThat(rules(tool)).containsExactly("life.start-without-limit");
        assertThat(tool.getReadiness().toString()).startsWith("UNKNOWN").contains("Okuma");
        assertThat(tool.recondition().getLifeCycle().orElseThrow().getLives())
                .isEqualTo(tool.getLifeCycle().orElseThrow().getLives());
        assertThat(standard.getRemainingLife(PART_COUNT)).contains(BigDecimal.ONE);
        assertThat(standard.recondition().getRemainingLife(PART_COUNT)).contains(number("20"));
        assertThat(rules(standard)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"expired-life-left", "broken-life-left", "parts-spent-min-left", "item-broken"})
    void toolThatIsAlreadyDeadRunsOut(String id) {
        assertThat(tool(id).runsOutWithin(Duration.ofMinutes(1))).isTrue();
    }

    @Test
    void noFractionWhileThatOfOneLifeIsNotKnown() {
        assertThat(tool("unknown-start-masked").getLifeFractionUsed()).isEmpty();
        assertThat(tool("unknown-start-masked").getRemainingLife(MINUTES)).contains(BigDecimal.ONE);
    }

    @ParameterizedTest
    @CsvSource({"oot, 120 is above the maximum of 101", "tagged, TAGGED_OUT", "item-broken, item 1 is BROKEN"})
    void faultyToolIsNotReleased(String id, String reason) {
        assertThatIllegalStateException().isThrownBy(tool(id)::markAvailable).withMessageContaining(reason);
    }

    @Test
    void reconditionedToolWaitsToBeReleased() {
        assertThatIllegalStateException()
                .isThrownBy(tool("recond-max").recondition()::markAvailable)
                .withMessageContaining("count of 4 is above the maximum of 3");
        for (CuttingTool tool : List.of(tool("dia-zero-asm"), parse("[USED]{1}[USED AVAILABLE]{/}"))) {
            assertThat(tool.recondition().getReadiness().isUnusable()).isTrue();
            assertThat(AssetXml.writer().format(tool.recondition()).getText()).doesNotContain(">AVAILABLE");
            assertThat(tool.recondition().markAvailable().getReadiness().isReady())
                    .isTrue();
        }
    }

    @Test
    void useCanBeRecordedForOneEdge() {
        CuttingTool second = tool("indexable").recordUse(2, MINUTES, number("15"));

        assertThat(second.getCuttingItems())
                .extracting(
                        item -> item.getLives().get(0).getValue().orElseThrow().intValue())
                .containsExactly(15, 15, 0);
        assertThat(second.getReadiness().getState()).isEqualTo(Readiness.State.UNKNOWN);
        assertThat(second.recordUse(3, MINUTES, number("15")).getStatuses())
                .containsExactlyInAnyOrder(Status.EXPIRED, Status.UNAVAILABLE);
    }

    @Test
    void itemOfSeveralEdgesIsSplitForTheOneThatCuts() {
        CuttingTool used = parse(
                        "[AVAILABLE]{1-3}<ItemLife type='MINUTES' countDirection='UP' limit='9'>0</ItemLife>{/}")
                .recordUse(2, MINUTES, number("9"));

        assertThat(used.getCuttingItems())
                .extracting(item -> item.getIndices().orElseThrow() + " "
                        + item.getLives().get(0).isSpent())
                .containsExactlyInAnyOrder("2 true", "1,3 false");
        assertThat(rules(used)).isEmpty();
    }

    @Test
    void latestReadingCountsWhereverItIsRecorded() {
        CuttingTool mazak = parse("[USED]{1}[USED AVAILABLE]<LF minimum='99' maximum='101'>100</>{/}");
        CuttingTool tooLong = mazak.recordMeasurement(Measurement.of(FUNCTIONAL_LENGTH, "120"));
        CuttingTool again = tooLong.recordMeasurement(1, Measurement.of(FUNCTIONAL_LENGTH, "3.95", Units.INCH));

        assertThat(tooLong.getFunctionalLength()).contains(number("120"));
        assertThatIllegalStateException().isThrownBy(tooLong::markAvailable);
        assertThat(again.getFunctionalLength()).contains(number("100.33"));
        assertThat(again.getReadiness().isUnusable()).isTrue();
        assertThat(again.markAvailable().getReadiness().isReady()).isTrue();
    }

    @Test
    void pilotOfAStepDrillIsNotTheToolsDiameter() {
        CuttingTool drill = parse("[AVAILABLE]{1}<DC nominal='8' maximum='8.1'></>{/}{2}<DC nominal='12'></>{/}");
        CuttingTool pilot = drill.recordMeasurement(1, Measurement.of(CUTTING_DIAMETER, "8.01"));
        CuttingTool whole = pilot.recordMeasurement(Measurement.of(CUTTING_DIAMETER_MAX, "11.98"));
        CuttingTool later = whole.recordMeasurement(1, Measurement.of(CUTTING_DIAMETER, "7.99"));

        assertThat(pilot.getDiameter()).isEmpty();
        assertThat(whole.getCuttingItem(1)).isEqualTo(pilot.getCuttingItem(1));
        assertThat(later.getDiameter()).contains(number("11.98"));
        assertThat(later.getDiameterDeviation()).contains(number("-0.02"));
        assertThat(later.getReadiness().isReady()).isTrue();
        assertThat(later.recordMeasurement(2, Measurement.of(CUTTING_DIAMETER, "11.9"))
                        .getDiameter())
                .contains(number("11.9"));
    }

    @Test
    void readingOfZeroTakesTheToolOutOfUse() {
        CuttingTool lost =
                parse("[AVAILABLE]{1}<LF>100</>{/}").recordMeasurement(Measurement.of(FUNCTIONAL_LENGTH, "0"));

        assertThat(lost.getFunctionalLength()).isEmpty();
        assertThat(lost.getStatuses()).containsExactly(Status.UNAVAILABLE);
    }

    @Test
    void moveKeepsTheOverlapThatThePlaceDoesNotGive() {
        Location place = Location.pot(20).toBuilder().positiveOverlap(2).build();

        assertThat(tool("wide").moveTo(place).getLocation())
                .contains(place.toBuilder().negativeOverlap(1).build());
    }

    @Test
    void potOfAToolOnItsWayBackIsReserved() {
        Magazine magazine = Magazine.of(10, List.of(tool("wide"), tool("return-pot")));

        assertThat(magazine.getFreePots()).containsExactly(1, 2, 3, 7, 8, 10);
        assertThat(magazine.isReserved(9)).isTrue();
        assertThat(magazine.isReserved(5)).isFalse();
        assertThat(magazine.getToolIn(9)).isEmpty();
        assertThat(magazine.without("return-pot").isFree(9)).isTrue();
        CuttingTool elsewhere =
                tool("return-pot").toBuilder().deviceUuid("other").build();
        assertThat(Magazine.of(10, List.of(tool("wide"), elsewhere)).isFree(9)).isTrue();
    }

    @Test
    void okumaItemStatusIsSeenUnderItsConvention() {
        CuttingTool tool =
                ControlConvention.okuma().applyTo(read("okuma-item-status.xml")).getOnlyAsset(CuttingTool.class);
        CuttingItem item = tool.getCuttingItems().get(0);

        assertThat(tool.getReadiness()).hasToString("UNUSABLE: item 1 is BROKEN");
        assertThat(item.getExtensions().getElements())
                .extracting(element -> element.getName().getLocalPart())
                .containsExactly("ItemProgramToolGroup");
    }

    @Test
    void mazakGivesWarningsInPercentAndCallsToolsByTheirPots() {
        CuttingTool tool = parse("[NEW]<Location type='POT'>70</Location>{1}"
                        + "<ItemLife type='MINUTES' countDirection='UP' limit='60' warning='80'>48</ItemLife>"
                        + "<ItemLife type='PART_COUNT' countDirection='UP' limit='0' warning='80'>90</ItemLife>{/}")
                .toBuilder()
                .deviceUuid("m")
                .hash("stale")
                .build();
        CuttingTool standard = ControlConvention.mazak().forDevice("m").applyTo(tool);

        assertThat(standard.getProgramToolNumber()).contains("70");
        assertThat(standard.isLifeAtWarning()).isTrue();
        assertThat(standard.getHash()).isEmpty();
        assertThat(rules(standard)).isEmpty();
        assertThat(ControlConvention.mazak().forDevice("other").applyTo(tool)).isSameAs(tool);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            [USED AVAILABLE x:DRY]                                 | READY
            [AVAILABLE BROKE]                                      | UNKNOWN: it has the status "BROKE", which no standard has
            [AVAILABLE][BROKEN]                                    | UNKNOWN: it has a second or misplaced CutterStatus
            [AVAILABLE]<Status>BROKEN</Status>                     | UNKNOWN: it has a second or misplaced Status
            [AVAILABLE]<ItemLife limit='9'>9</ItemLife>            | UNKNOWN: it has a second or misplaced ItemLife
            [AVAILABLE]{1}<ToolLife limit='9'>9</ToolLife>{/}      | UNKNOWN: item 1 has a second or misplaced ToolLife
            [AVAILABLE]<Measurements/><LF maximum='9'>10</>        | UNKNOWN: it has a second or misplaced Measurements
            [AVAILABLE]<Weight maximum='9'>10</Weight>             | UNKNOWN: it has a second or misplaced Weight
            [AVAILABLE]<LF minimum='99'>1,250</>                   | UNKNOWN: its FunctionalLength cannot be compared with its limits, as one of them is no number
            [AVAILABLE]<LF minimum='99'></>{1}<LF units='INCH'>4</>{/} | UNKNOWN: its FunctionalLength cannot be compared with its limits
            [AVAILABLE]<ReconditionCount maximumCount='3'>many</ReconditionCount> | UNKNOWN: its recondition count cannot be compared with the maximum
            """)
    void whatTheReaderCouldNotPlaceRaisesADoubt(String cycle, String expected) {
        assertThat(parse(cycle).getReadiness()).hasToString(expected);
    }
}
