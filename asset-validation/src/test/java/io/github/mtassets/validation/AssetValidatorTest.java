package io.github.mtassets.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.report.Report;
import io.github.mtassets.model.report.Severity;
import io.github.mtassets.model.task.Task;
import io.github.mtassets.model.task.TaskState;
import io.github.mtassets.model.tool.CuttingItem;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Indices;
import io.github.mtassets.model.tool.Life;
import io.github.mtassets.model.tool.Location;
import io.github.mtassets.model.tool.LocationType;
import io.github.mtassets.model.tool.ProcessFeedRate;
import io.github.mtassets.model.tool.Status;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AssetValidatorTest {
    private static final AssetValidator STANDARD = AssetValidator.standard();
    private static final CuttingTool NEW_AND_USED = Tools.tool(cycle -> cycle.status(Status.NEW, Status.USED));

    @Test
    void aFindingSaysWhatWhereAndWhy() {
        Report report = STANDARD.validate(Tools.document(Tools.tool(cycle -> cycle.programToolNumber("T4"))));

        assertThat(report.getFindings())
                .containsExactly(Finding.builder(
                                "tool.program-number",
                                Severity.ERROR,
                                "ProgramToolNumber \"T4\" is not an integer; write the digits alone, such as 4")
                        .path("assets[0].lifeCycle.programToolNumber")
                        .assetId("T1")
                        .value("T4")
                        .clause("Part 4.1, 6.4")
                        .build());
    }

    @Test
    void findingsComeAssetByAsset() {
        CuttingTool last = Tools.tool("C", cycle -> cycle.programToolNumber("x"));
        AssetDocument document =
                Tools.document(Tools.at("A", Location.pot(1)), Tools.at("B", Location.pot(1)), last).toBuilder()
                        .header(null)
                        .build();

        assertThat(Tools.places(STANDARD.validate(document)))
                .containsExactly(
                        "header required.missing",
                        "assets[0].lifeCycle.location location.collision",
                        "assets[1].lifeCycle.location location.collision",
                        "assets[2].lifeCycle.programToolNumber tool.program-number");
    }

    @Test
    void rulesCanBeTurnedOffAndReweighedWithoutChangingTheOriginal() {
        AssetValidator off = STANDARD.without(RuleIds.STATUS_NEW_CONFLICT);
        AssetValidator mild = off.withSeverity(RuleIds.STATUS_NEW_CONFLICT, Severity.WARNING);

        assertThat(off.validate(NEW_AND_USED).getFindings()).isEmpty();
        assertThat(off.getRules()).hasSize(Rule.values().size() - 1);
        assertThat(mild.validate(NEW_AND_USED).getWarnings()).hasSize(1);
        assertThat(mild.validate(NEW_AND_USED).isValid()).isTrue();
        assertThat(STANDARD.validate(NEW_AND_USED).getErrors()).hasSize(1);
        assertThat(STANDARD.getRules()).isEqualTo(Rule.values());
    }

    @Test
    void soCanThoseOfReadingWhileOthersPassThrough() {
        ReadResult read = ReadResult.of(
                Tools.document(),
                Stream.of(RuleIds.TIMESTAMP_ZONE, RuleIds.VALUE_REPAIRED, "gateway.late")
                        .map(id -> Finding.builder(id, Severity.WARNING, "text").build())
                        .toList());

        Report report = STANDARD.without(RuleIds.TIMESTAMP_ZONE)
                .withSeverity(RuleIds.VALUE_REPAIRED, Severity.ERROR)
                .validate(read);

        assertThat(report.getFindings())
                .extracting(Finding::getRuleId, Finding::getSeverity)
                .containsExactly(tuple("value.repaired", Severity.ERROR), tuple("gateway.late", Severity.WARNING));
    }

    @Test
    void mistakesInTheSetUpAreRefused() {
        assertThatThrownBy(() -> STANDARD.without("life.spend"))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("life.spend");
        assertThatThrownBy(() -> STANDARD.withSeverity("x", Severity.ERROR))
                .isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> STANDARD.withMagazineSize(0)).isInstanceOf(IllegalArgumentException.class);
        for (String id : List.of("", "two words", RuleIds.LIFE_SPENT)) {
            assertThatThrownBy(() -> STANDARD.withRequirement(id, Severity.ERROR, Life.class, life -> true, "text"))
                    .isInstanceOf(IllegalArgumentException.class);
        }
    }

    @Test
    void aShopRuleSeesEveryObjectOfItsClass() {
        AssetValidator shop = STANDARD.withRequirement(
                        "shop.placed",
                        Severity.WARNING,
                        CuttingTool.class,
                        tool -> tool.getLocation().isPresent(),
                        "Has no place")
                .withRule(
                        "shop.code",
                        Severity.ERROR,
                        Measurement.class,
                        measurement -> measurement.getCode().isEmpty()
                                ? Optional.of(measurement.getType() + " has no code")
                                : Optional.empty());
        AssetDocument document = Tools.document(
                Tools.at("A", Location.pot(1)),
                Tools.tool("B", cycle -> cycle.addMeasurement(Measurement.of(MeasurementType.WEIGHT, "5"))));

        assertThat(shop.validate(document).getFindings())
                .extracting(Finding::toString)
                .containsExactly(
                        "assets[1]: warning: B: Has no place [shop.placed]",
                        "assets[1].lifeCycle.measurements[0]: error: B: Weight has no code [shop.code]");
        assertThat(Tools.ruleIds(shop.without("shop.code").validate(document))).containsExactly("shop.placed");
        assertThat(shop.withSeverity("shop.placed", Severity.ERROR)
                        .validate(document)
                        .getErrors())
                .hasSize(2);
    }

    @Test
    void aShopRuleCanJudgeTheWholeDocument() {
        AssetValidator shop = STANDARD.withRequirement(
                "shop.empty",
                Severity.ERROR,
                AssetDocument.class,
                document -> !document.getAssets().isEmpty(),
                "Has no tools");

        assertThat(Tools.ruleIds(shop.validate(Tools.document()))).containsExactly("shop.empty");
    }

    @Test
    void aFindingDeepInsideAnAssetHasItsWholePath() {
        Task task = Task.builder().taskState(TaskState.of("DOZING")).build();
        for (int depth = 0; depth < 20; depth++) {
            task = Task.builder().addSubTask(task).build();
        }

        assertThat(STANDARD.validate(task).getFindings(RuleIds.VOCABULARY_UNKNOWN))
                .extracting(Finding::getPath)
                .containsExactly("subTasks[0].".repeat(20) + "taskState");
    }

    @Test
    void aShopRuleThatGivesNullIsNamed() {
        AssetValidator shop = STANDARD.withRule("shop.careless", Severity.ERROR, CuttingTool.class, tool -> null);

        assertThatThrownBy(() -> shop.validate(NEW_AND_USED)).hasMessageContaining("shop.careless");
    }

    @Test
    void aVersionRefusesOnlyWhenItIsDeclaredOrGiven() {
        CuttingTool standby = Tools.at("T1", Location.of(LocationType.STANDBY, "1"));
        AssetDocument declared = Tools.document(standby).toBuilder()
                .schemaVersion(SchemaVersion.of("2.0"))
                .build();

        assertThat(STANDARD.validate(standby).getFindings()).isEmpty();
        assertThat(STANDARD.validate(Tools.document(standby)).getFindings()).isEmpty();
        assertThat(Tools.places(STANDARD.validate(declared)))
                .containsExactly("assets[0].lifeCycle.location.type version.unsupported");
        assertThat(Tools.places(STANDARD.withVersion(SchemaVersion.of("1.3")).validate(standby)))
                .contains("lifeCycle.location.type version.unsupported");
        assertThat(Tools.places(STANDARD.withVersion(SchemaVersion.of("1.5")).validate(declared)))
                .containsExactly("header.deviceModelChangeTime version.unsupported");
    }

    @Test
    void malformedTextThatWasBuiltIsAnErrorAndNothingElse() {
        ProcessFeedRate feed =
                ProcessFeedRate.builder().malformedValue("value", "1,250").build();

        Report report = STANDARD.validate(Tools.tool(cycle -> cycle.processFeedRate(feed)));

        assertThat(Tools.places(report)).containsExactly("lifeCycle.processFeedRate.value value.malformed");
        assertThat(report.getFindings().get(0).getMessage()).contains("\"1,250\"", "1.250 or 1250");
    }

    @Test
    void usersTextCannotBreakOrSwellAMessage() {
        String text = "\u001b[2J\n" + "9x".repeat(100_000);
        CuttingTool tool = Tools.tool(
                text,
                cycle -> cycle.status(Status.UNKNOWN, Status.of(text))
                        .programToolNumber(text)
                        .location(Location.of(LocationType.of(text), text))
                        .cuttingItemCount(1)
                        .addCuttingItem(CuttingItem.builder()
                                .indices(Indices.of(text))
                                .itemId(text)
                                .build()));

        assertThat(STANDARD.validate(List.of(tool, tool)).getFindings())
                .hasSizeGreaterThan(10)
                .extracting(Finding::getMessage)
                .allMatch(message -> message.length() < 400 && message.chars().allMatch(c -> c >= ' '));
    }
}
