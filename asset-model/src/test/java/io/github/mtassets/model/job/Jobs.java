package io.github.mtassets.model.job;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.internal.table.ControlContent;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.node.Extensions;
import io.github.mtassets.model.shop.Machine;
import io.github.mtassets.model.shop.MachineSettings;
import io.github.mtassets.model.shop.Shop;
import io.github.mtassets.model.tool.CountDirection;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.CuttingToolLifeCycle;
import io.github.mtassets.model.tool.Life;
import io.github.mtassets.model.tool.LifeType;
import io.github.mtassets.model.tool.Location;
import io.github.mtassets.model.tool.LocationType;
import io.github.mtassets.model.tool.ProcessSpindleSpeed;
import io.github.mtassets.model.tool.Reason;
import io.github.mtassets.model.tool.Status;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tools and needs in a few words each, with commas between them. */
final class Jobs {
    private Jobs() {}

    /**
     * Such as "T1 G5 30min 4pcs EXPIRED CRIB:1", with the ids a, b, c. A tool is AVAILABLE and in the pot of its position unless
     * it says otherwise. D, N and L are its diameter, nominal diameter and length, S its top speed, R its replacement, and - and + its overlaps.
     */
    static List<CuttingTool> tools(String described) {
        List<CuttingTool> tools = new ArrayList<>();
        for (String words : described.split(", ", -1)) {
            tools.add(tool(String.valueOf((char) ('a' + tools.size())), tools.size() + 1, words));
        }
        return tools;
    }

    static CuttingTool tool(String id, int pot, String words) {
        CuttingTool.Builder tool = CuttingTool.builder().assetId(id).deviceUuid("mill");
        CuttingToolLifeCycle.Builder cycle = CuttingToolLifeCycle.builder().status(Status.AVAILABLE);
        Location.Builder place = Location.pot(pot).toBuilder();
        Measurement.Builder diameter = Measurement.builder().type(MeasurementType.CUTTING_DIAMETER_MAX);
        for (String word : words.split(" ", -1)) {
            String rest = word.substring(1);
            switch (word.matches("[TGDNLSR][\\d.?]+|[-+=@^].*") ? word.charAt(0) : ' ') {
                case 'T' -> cycle.programToolNumber(rest);
                case 'G' -> cycle.programToolGroup(rest);
                case 'D' ->
                    diameter = rest.equals("?")
                            ? diameter.malformedValue("value", "?")
                            : diameter.value(new BigDecimal(rest));
                case 'N' ->
                    diameter = rest.equals("?")
                            ? diameter.malformedValue("nominal", "?")
                            : diameter.nominal(new BigDecimal(rest));
                case 'R' ->
                    cycle.extensions(Extensions.none().toBuilder()
                            .elements(List.of(ControlContent.replacement(Integer.parseInt(rest))))
                            .build());
                case 'L' ->
                    cycle.addMeasurement(Measurement.builder()
                            .type(MeasurementType.FUNCTIONAL_LENGTH)
                            .value(new BigDecimal(rest))
                            .build());
                case 'S' ->
                    cycle.processSpindleSpeed((rest.equals("?")
                                    ? ProcessSpindleSpeed.builder().malformedValue("maximum", "?")
                                    : ProcessSpindleSpeed.builder().maximum(new BigDecimal(rest)))
                            .build());
                case '-' -> place.negativeOverlap(Integer.valueOf(rest));
                case '+' -> place.positiveOverlap(Integer.valueOf(rest));
                case '^' -> place.toolMagazine(rest);
                case '=' -> tool.toolId(rest);
                case '@' -> tool.deviceUuid(rest);
                default -> {
                    if (word.matches("[\\d.]+(min|pcs|wea)")) {
                        cycle.addLife(left(
                                word.endsWith("min")
                                        ? LifeType.MINUTES
                                        : word.endsWith("pcs") ? LifeType.PART_COUNT : LifeType.WEAR,
                                word));
                    } else if (word.contains(":")) {
                        place.type(LocationType.of(word.split(":", -1)[0])).value(word.split(":", -1)[1]);
                    } else if (word.equals("removed")) {
                        tool.removed(true);
                    } else if (!word.equals("nowhere")) {
                        cycle.status(Status.of(word));
                    }
                }
            }
        }
        if (words.matches("(.* )?[DN][\\d?].*")) {
            cycle.addMeasurement(diameter.build());
        }
        return tool.lifeCycle(cycle.location(words.contains("nowhere") ? null : place.build())
                        .build())
                .build();
    }

    static Life left(LifeType type, String amount) {
        return Life.builder()
                .type(type)
                .countDirection(CountDirection.DOWN)
                .value(new BigDecimal(amount.substring(0, amount.length() - 3)))
                .build();
    }

    /** Such as "1", "1=30" or "1=30/4", with minutes in all and parts; "1*2/4" has minutes for each part. D and S may follow. */
    static ToolNeed need(String text) {
        String[] words = text.split(" ", -1);
        Matcher amount =
                Pattern.compile("([^=*/]+)(?:([=*])([\\d.]*))?(?:/(\\d+))?").matcher(words[0]);
        assertThat(amount.matches()).isTrue();
        ToolNeed need = ToolNeed.of(amount.group(1));
        if (amount.group(3) != null && !amount.group(3).isEmpty()) {
            BigDecimal minutes = new BigDecimal(amount.group(3));
            need = amount.group(2).equals("=") ? need.withMinutes(minutes) : need.withMinutesPerPart(minutes);
        }
        for (int i = 1; i < words.length; i++) {
            BigDecimal value = new BigDecimal(words[i].substring(1));
            need = words[i].startsWith("D") ? need.withDiameter(value) : need.withSpindleSpeed(value);
        }
        return amount.group(4) == null ? need : need.withParts(Long.parseLong(amount.group(4)));
    }

    static List<ToolNeed> needs(String text) {
        return Stream.of(text.split(", ", -1)).map(Jobs::need).toList();
    }

    static Machine mill(String tools) {
        return mill(tools(tools), MachineSettings.standard());
    }

    static Machine mill(List<CuttingTool> tools, MachineSettings settings) {
        return Shop.builder()
                .add(tools)
                .settings("mill", settings)
                .build()
                .getMachine("mill")
                .orElseThrow();
    }

    static String codes(NeedCheck check) {
        return check.getCodedReasons().stream().map(Reason::getCode).collect(Collectors.joining(" "));
    }
}
