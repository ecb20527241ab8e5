package io.github.mtassets.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.measurement.Units;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.Severity;
import io.github.mtassets.model.tool.CutterStatus;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Indices;
import io.github.mtassets.model.tool.Location;
import io.github.mtassets.model.tool.ReconditionCount;
import io.github.mtassets.model.tool.Status;
import io.github.mtassets.validation.constraints.ValidIndices;
import io.github.mtassets.validation.constraints.ValidLocation;
import io.github.mtassets.validation.constraints.ValidStatus;
import io.github.mtassets.validation.constraints.ValidUnits;
import io.github.mtassets.validation.constraints.Violations;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Valid;
import jakarta.validation.Validation;
import jakarta.validation.ValidationException;
import jakarta.validation.Validator;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.constraints.NotNull;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JakartaTest {
    static final Validator VALIDATOR = Validation.buildDefaultValidatorFactory().getValidator();

    private static final CuttingTool NEW_AND_USED = Tools.tool(cycle -> cycle.status(Status.NEW, Status.USED));
    private static final Measurement IN_INCHES = Measurement.builder()
            .type(MeasurementType.SHANK_LENGTH)
            .units(Units.INCH)
            .build();

    /** Each violation as its path and rule. */
    static List<String> violations(Object bean) {
        return VALIDATOR.validate(bean).stream()
                .map(violation -> violation.getPropertyPath() + " "
                        + Violations.getRuleId(violation).orElse(violation.getMessage()))
                .toList();
    }

    @Test
    void aToolNeedsNoSetUpAndItsWarningsAreNoViolations() {
        ReconditionCount tooOften =
                ReconditionCount.builder().value(3).maximumCount(2).build();

        assertThat(violations(Tools.tool(cycle -> cycle.reconditionCount(tooOften))))
                .isEmpty();
        assertThat(violations(NEW_AND_USED)).containsExactly("lifeCycle.cutterStatus status.new-conflict");
    }

    @Test
    void aShopsRulesReachOnlyTheValidatorThatWasGivenThem() {
        AssetValidator shop = AssetValidator.standard()
                .without(RuleIds.STATUS_NEW_CONFLICT)
                .withRequirement(
                        "shop.placed",
                        Severity.ERROR,
                        CuttingTool.class,
                        tool -> tool.getPot().isPresent(),
                        "no ${pot}");
        Job job = new Job(NEW_AND_USED, List.of(), Map.of(), null, null, null);
        try (ValidatorFactory factory = Validation.buildDefaultValidatorFactory()) {
            assertThat(factory.getValidator().validate(job)).hasSize(2);
            assertThat(ShopConstraints.validator(shop, factory).validate(job))
                    .extracting(violation -> violation.getPropertyPath() + " " + violation.getMessage())
                    .containsExactlyInAnyOrder("first no ${pot} [shop.placed]", "name needed [x]");
            assertThat(factory.getValidator().validate(job).toString()).contains(RuleIds.STATUS_NEW_CONFLICT);
        }
    }

    @Test
    void pathsAreNodesWithIndices() {
        ConstraintViolation<CuttingTool> violation = VALIDATOR
                .validate(Tools.tool(cycle -> cycle.addMeasurement(IN_INCHES)))
                .iterator()
                .next();

        assertThat(violation.getPropertyPath())
                .extracting(node -> node.getName(), node -> node.getIndex())
                .containsExactly(tuple("lifeCycle", null), tuple("measurements", null), tuple("units", 0));
    }

    record Job(
            @Valid CuttingTool first,
            List<@Valid Asset> spares,
            Map<String, @Valid CuttingTool> byName,
            @Valid Location home,
            CuttingTool unchecked,
            @NotNull(message = "needed [x]") String name) {}

    @Test
    void cascadesReachAssetsAndTheirParts() {
        CuttingTool empty = CuttingTool.builder().toolId("E").build();
        Job job = new Job(
                NEW_AND_USED,
                List.of(Tools.tool(cycle -> {}), NEW_AND_USED, empty),
                Map.of("rough", NEW_AND_USED),
                Location.pot(-1),
                NEW_AND_USED,
                null);

        assertThat(violations(job))
                .containsExactlyInAnyOrder(
                        "first.lifeCycle.cutterStatus status.new-conflict",
                        "spares[1].lifeCycle.cutterStatus status.new-conflict",
                        "spares[2] required.missing",
                        "byName[rough].lifeCycle.cutterStatus status.new-conflict",
                        "home.value location.range",
                        "name needed [x]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "${1+1}",
                "#{1+1}",
                "{groups}",
                "{jakarta.validation.constraints.Null.message}",
                "a\\",
                "\\{x\\}",
                "\\$",
                "$",
                "{",
                "}",
                "\\\\",
                "'{0}'"
            })
    void usersTextStaysText(String text) {
        CuttingTool tool = Tools.tool(cycle -> cycle.programToolNumber(text));
        Finding finding = AssetValidator.standard().validate(tool).getFindings().get(0);

        assertThat(VALIDATOR.validate(tool))
                .extracting(ConstraintViolation::getMessage)
                .containsExactly(finding.getMessage() + " [tool.program-number]");
    }

    enum ShopStatus {
        NEW,
        USED
    }

    @SuppressWarnings("ArrayRecordComponent")
    record Statuses(
            @ValidStatus String text,
            @ValidStatus Set<ShopStatus> constants,
            @ValidStatus Status[] terms,
            @ValidStatus CutterStatus model,
            @ValidStatus List<CuttingTool> tools) {}

    @Test
    void validStatus() {
        CuttingTool otherFault = Tools.tool(cycle -> cycle.programToolNumber("T4"));

        assertThat(violations(new Statuses(null, null, null, null, null))).isEmpty();
        assertThat(violations(new Statuses(
                        "USED, x:WORN",
                        Set.of(),
                        new Status[] {Status.NEW, null},
                        CutterStatus.of(Status.NEW),
                        List.of(otherFault))))
                .isEmpty();
        assertThat(violations(new Statuses(
                        "USED,WORN",
                        EnumSet.allOf(ShopStatus.class),
                        new Status[] {Status.UNKNOWN, Status.NEW},
                        CutterStatus.of(List.of()),
                        List.of(otherFault, NEW_AND_USED))))
                .containsExactlyInAnyOrder(
                        "text vocabulary.unknown",
                        "constants status.new-conflict",
                        "terms status.unknown-alone",
                        "model.statuses required.missing",
                        "tools[1].lifeCycle.cutterStatus status.new-conflict");
    }

    record Edges(
            @ValidIndices String text,
            @ValidIndices Indices model,
            List<@ValidIndices String> each,
            @ValidIndices List<Integer> numbers,
            @ValidIndices(message = "Check the edges") String own) {}

    @Test
    void validIndices() {
        assertThat(violations(new Edges("1-4,6", Indices.of(1), List.of("1", "1"), List.of(1, 2), "2")))
                .isEmpty();
        assertThat(violations(new Edges("1, 2", Indices.of("5-2"), List.of("1", "x"), List.of(1, -2), "?")))
                .containsExactlyInAnyOrder(
                        "text indices.syntax",
                        "model indices.descending",
                        "each[1].<list element> indices.syntax",
                        "numbers[1] indices.syntax",
                        "own Check the edges");
    }

    record Places(
            @ValidLocation Location model,
            @ValidLocation String text,
            @ValidLocation(magazineSize = 20) int pot,
            @ValidLocation(magazineSize = 20) List<CuttingTool> tools,
            @ValidLocation Set<Location> taken) {}

    @Test
    void validLocation() {
        CuttingTool wide = Tools.at("A", Tools.pot(20, 0, 1));

        assertThat(violations(new Places(
                        Location.pot(1),
                        "7",
                        20,
                        List.of(wide, NEW_AND_USED),
                        Set.of(Location.pot(1), Location.pot(2)))))
                .isEmpty();
        assertThat(violations(new Places(
                        Tools.pot(1, -1, 0),
                        "A7",
                        21,
                        List.of(wide, Tools.at("B", Location.pot(1))),
                        Set.of(Tools.pot(1, 0, 1), Location.pot(2)))))
                .containsExactlyInAnyOrder(
                        "model.negativeOverlap location.range",
                        "text location.numeric",
                        "pot location.range",
                        "tools[0].lifeCycle.location location.collision",
                        "tools[1].lifeCycle.location location.collision",
                        "taken location.collision",
                        "taken location.collision");
    }

    record Sizes(
            @ValidUnits Measurement model,
            @ValidUnits List<Measurement> all,
            @ValidUnits String name) {}

    @Test
    void validUnits() {
        Measurement right = Measurement.of(MeasurementType.SHANK_LENGTH, "2", Units.INCH);
        Measurement inPounds =
                right.toBuilder().alreadyConvertedFrom(Units.POUND).build();

        assertThat(violations(new Sizes(
                        right, List.of(right.toBuilder().minimum(2).maximum(1).build()), "INCH")))
                .isEmpty();
        assertThat(violations(new Sizes(IN_INCHES, List.of(right, inPounds), "mm")))
                .containsExactlyInAnyOrder(
                        "model.units measurement.units",
                        "all[1].nativeUnits measurement.native-units",
                        "name vocabulary.unknown");
    }

    record Misplaced(@ValidStatus Instant when) {}

    @Test
    void aConstraintOnAnotherTypeIsAMistakeOfTheProgram() {
        assertThatThrownBy(() -> VALIDATOR.validate(new Misplaced(Instant.EPOCH)))
                .isInstanceOf(ValidationException.class)
                .hasStackTraceContaining("@ValidStatus cannot check a java.time.Instant");
    }
}
