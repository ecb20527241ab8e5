package io.github.mtassets.model.job;

import static io.github.mtassets.model.job.Jobs.mill;
import static io.github.mtassets.model.job.Jobs.need;
import static io.github.mtassets.model.job.Jobs.needs;
import static io.github.mtassets.model.job.Jobs.tools;
import static io.github.mtassets.model.job.Programs.parse;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.control.ControlConvention;
import io.github.mtassets.model.shop.Machine;
import io.github.mtassets.model.shop.MachineSettings;
import io.github.mtassets.model.shop.ShopTool;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Location;
import io.github.mtassets.model.tool.Magazine;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoadListTest {
    private static MachineSettings settings(int size) {
        return size == 0
                ? MachineSettings.standard()
                : MachineSettings.standard().withMagazineSize(size);
    }

    /** Such as "load b 3", with the asset and the pot. */
    private static String steps(JobCheck job) {
        return job.getSteps().stream()
                .map(step -> step.getAction().name().toLowerCase(Locale.ROOT) + " "
                        + step.getAssetId().orElse("T" + step.getTool())
                        + step.getPot().map(pot -> " " + pot).orElse(""))
                .collect(Collectors.joining(", "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # pots, or 0 if nobody knows | tools | needs | steps
            5 | T9                                        | 9        | ''
            5 | T9, T7 CRIB:1, T8 CRIB:2                  | 7, 8     | load b 2, load c 3
            5 | T9, T7 STAGING_POT:1                      | 7        | load b 2
            5 | T9, T7 removed                            | 7        | load T7 2
            5 | T9, T7 CRIB:1 BROKEN +1, T8 POT:3         | 7        | load T7 4
            5 | T9, T7 CRIB:1 @crib, T8 CRIB:1 @lathe, T6 @lathe | 7, 8 | load b 2, load T8 3
            5 | T9 L9, T7 CRIB:1 @crib                    | 7        | measure b, load b 2
            5 | T9 L9, T7 CRIB:1                          | 7        | measure b, load b 2
            5 | T9, T7 CRIB:1 USED                        | 7        | inspect b, load b 2
            5 | T9, T7 CRIB:1 USED, T7 CRIB:2             | 7        | load c 2
            5 | T9 D1, T7 CRIB:1 D50, T7 CRIB:2 D10       | 7 D10    | load c 2
            5 | T1, T2, T4 CRIB:1                         | 4        | load c 4
            # overlaps and reserved pots
            6 | T9 +1, T8 RETURN_POT:3, T7 CRIB:1         | 7        | load c 4
            6 | T9, T7 CRIB:1 -1 +1, T8 CRIB:2            | 7, 8     | load b 3, load c 5
            4 | T9 POT:3, T7 CRIB:1 -1 +1                 | 7        | load b 1
            4 | T9 POT:1, T7 CRIB:1 -1 +1                 | 7        | load b 3
            3 | T9 POT:1, T7 CRIB:1 -1 +1                 | 7        | unload a 1, load b 1
            2 | T9, T7 CRIB:1 -1 +1                       | 7        | load b
            5 | T1, T2 SPINDLE:1, T7 CRIB:1               | 7        | load c 3
            5 | T1, T2 SPINDLE:1 +1, T7 CRIB:1            | 7        | load c 4
            5 | T1, T2 SPINDLE:1 BROKEN, T2 CRIB:1        | 2        | unload b, load c 2
            5 | T9, T2 SPINDLE:1, T7 CRIB:1               | 7        | load c 2
            # a full magazine
            3 | T9, T8, T6, T7 CRIB:1                     | 7, 9     | unload b 2, load d 2
            3 | T1, T2, T3, T7 CRIB:1                     | 1, 7, 2  | unload c 3, load d 3
            3 | T9, T8, T6 BROKEN, T7 CRIB:1              | 7        | unload c 3, load d 3
            3 | T9 G1, T8 G1, T6, T7 CRIB:1               | 7, 9     | unload c 3, load d 3
            2 | T9 G1, T8 G1 BROKEN, T7 CRIB:1            | 7, 9     | unload b 2, load c 2
            3 | T9 +1, T6 POT:3, T7 CRIB:1, T8 CRIB:2     | 7, 8, 6  | unload a 1, load c 1, load d 2
            3 | T9, T8, T6, T7 CRIB:1 +1                  | 7, 9     | unload b 2, unload c 3, load d 2
            2 | T9, T8 RETURN_POT:2, T7 CRIB:1            | 7, 9     | load c
            # no size, or a tool whose place is wrong
            0 | T9, T8 POT:3, T7 CRIB:1                   | 7        | load c 2
            0 | T9, T8, T7 CRIB:1                         | 7        | load c
            0 | T9 POT:2, T8 POT:3 +1, T7 CRIB:1          | 7        | load c
            0 | T9 POT:2, T8 POT:4, T7 CRIB:1 -1          | 7        | load c
            0 | T9 POT:3, T7 CRIB:1 -1                    | 7        | load b 2
            5 | T9 POT:9, T7 CRIB:1                       | 7        | load b
            0 | T9 nowhere                                | 7        | load T7
            0 | T7 BROKEN nowhere                         | 7        | replace a
            # a tool that is there and will not do
            5 | T9, T7 POT:4 BROKEN                       | 7        | replace b 4
            5 | T9, T7 POT:4 BROKEN, T7 CRIB:1            | 7        | unload b 4, load c 4
            5 | T9, T7 SPINDLE:1 BROKEN, T7 CRIB:1        | 7        | unload b, load c 2
            5 | T7 D12 BROKEN, T7 D50 CRIB:1              | 7        | replace a 1
            5 | T7 D50, T7 D10 CRIB:1                     | 7 D10    | unload a 1, load b 1
            5 | T7 D50, T7 D10, T7 D60                    | 7 D10    | replace a 1, replace c 3
            5 | T7 G1 BROKEN, T8 G1 CRIB:1                | 7        | load b 2
            5 | T7 G1 D50, T8 G1 D10 CRIB:1               | 7 D10    | replace a 1
            5 | T9 ^A, T7 BROKEN ^B, T7 CRIB:1            | 7        | unload b 2, load c 2
            5 | T9 ^A, T8 POT:2 ^B, T7 CRIB:1 ^B          | 7        | load c 1
            5 | T9, T7 R8 UNAVAILABLE CRIB:1, T8 CRIB:2   | 7        | load c 2
            5 | T9, T7 R8 UNAVAILABLE CRIB:1              | 7        | load T7 2
            5 | T7 D50, T7 D12 BROKEN                     | 7        | replace b 2, inspect a 1
            5 | T9, T7 D12 CRIB:1, T7 D50 CRIB:2          | 7        | inspect T7
            # life
            5 | T7 10min                                  | 7=11     | replace a 1
            5 | T7 BROKEN, T7 10min                       | 7=11     | replace b 2
            5 | T7 10min, T7 5min CRIB:1, T7 9min CRIB:2  | 7=19     | load c 2
            5 | T7 10pcs, T7 5pcs CRIB:1, T7 9pcs CRIB:2  | 7/25     | load c 2, load b 3, replace a 1
            1 | T7 10min, T7 20min CRIB:1                 | 7=20     | unload a 1, load b 1
            1 | T7 10min, T7 19min CRIB:1                 | 7=20     | replace a 1
            0 | T7 10min, T7 20min CRIB:1                 | 7=20     | load b
            5 | T7 G1 9min, T8 G1 9min, T7 9min CRIB:1    | 7=20, 8=9 | load c 3, replace b 2
            5 | T7 G1 5min, T8 G1 S50 9min, T8 CRIB:1, T7 CRIB:2 | 7=9, 8 S90 | unload b 2, load c 2, load d 3
            # doubts
            5 | T7 USED                                   | 7, 7     | inspect a 1
            5 | T7, T8 L9                                 | 7        | measure a 1
            5 | T7 USED, T8 L9                            | 7        | inspect a 1
            5 | T7 D9.5                                   | 7 D10    | measure a 1
            5 | T7 9min                                   | 7/5      | inspect a 1
            5 | NEW                                       | 7        | inspect T7
            # a turret's station is the T number, unless its tools show otherwise
            8 | T1 STATION:1, T7 CRIB:1                   | 7        | load b 7
            0 | T1 STATION:1, T7 CRIB:1                   | 7        | load b 7
            8 | T303 STATION:3, T707 CRIB:1               | 707      | load b 1
            8 | T1 STATION:2, T7 CRIB:1                   | 7        | load b 1
            8 | T101 STATION:2, T99 CRIB:1                | 99       | load b 99
            8 | T99 STATION:2, T7 CRIB:1                  | 7        | load b 1
            8 | T7 STATION:7 9min, T7 20min CRIB:1        | 7=20     | unload a 7, load b 7
            """)
    void listsWhatToDo(int size, String tools, String needs, String steps) {
        assertThat(steps(mill(tools(tools), settings(size)).check(needs(needs))))
                .isEqualTo(steps);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 | AVAILABLE, T7 CRIB:1                        | 7    | load b 7
            0 | AVAILABLE POT:6 +1, T7 CRIB:1                   | 7    | unload a 6, load b 7
            9 | AVAILABLE POT:6 +1, T7 CRIB:1                   | 7, 6 | load b
            5 | AVAILABLE, T7 CRIB:1                            | 7    | load b
            9 | AVAILABLE                                       | 7    | load T7 7
            9 | 9min POT:7, T7 10min CRIB:1                     | 7=19 | replace a 7
            """)
    void whereThePotIsTheNumberNoOtherWillDo(int size, String tools, String needs, String steps) {
        Machine mazak = mill(tools(tools), settings(size).withConvention(ControlConvention.mazak()));

        assertThat(steps(mazak.check(needs(needs)))).isEqualTo(steps);
    }

    @Test
    void eachStepIsASentence() {
        Machine mill = mill(tools("T9 ^A, T2 D50 ^A, T3 5min ^A, T4 BROKEN ^A, T5 USED ^A, T7 CRIB:12"), settings(5));

        JobCheck job = mill.check(parse("T7 M6 ~ T#1 M6")
                .withNeed(need("2 D6 S900"))
                .withNeed(need("3=6"))
                .withNeed(need("4"))
                .withNeed(need("5"))
                .withNeed(need("7"))
                .withNeed(need("8")));

        assertThat(job.getSteps())
                .extracting(Step::toString)
                .containsExactly(
                        "Replace b in POT 2 of magazine A with a T2 of 6 mm for 900 rpm",
                        "Replace c in POT 3 of magazine A with a fresh one whenever it runs out",
                        "Replace d in POT 4 of magazine A with a fresh one",
                        "Inspect e in POT 5 of magazine A: no status says that it is AVAILABLE",
                        "Unload a from POT 1 of magazine A, which the job does not need, to make room",
                        "Load f from CRIB 12 into POT 1 of magazine A",
                        "Set up a T8, and load it, although no place is free for it",
                        "Look at line 2, which leaves a tool unknown");
        assertThat(job.getSteps().get(4).getTool()).isEqualTo("9");
        assertThat(job.getSteps().get(5).getPlace())
                .contains(Location.pot(1).toBuilder().toolMagazine("A").build());
        assertThat(mill("T9").check(needs("8")).getSteps()).hasToString("[Set up a T8, and load it into a free place]");
    }

    @Test
    void toolThatDoesNotLastOnePartIsReplacedBeforeTheStart() {
        assertThat(mill("T7 9min").check(needs("7=50/5")).getSteps())
                .hasToString("[Replace a in POT 1 with a fresh one before the job starts, and whenever it runs out]");
        assertThat(mill("T7 10min").check(needs("7=50/5")).getSteps())
                .hasToString("[Replace a in POT 1 with a fresh one whenever it runs out]");
    }

    @Test
    void spareThatIsPassedOverSaysWhy() {
        assertThat(mill("T9, T7 CRIB:0 BROKEN")
                        .check(needs("7"))
                        .getNeeds()
                        .get(0)
                        .getReasons())
                .anyMatch(reason ->
                        reason.startsWith("b is in CRIB, outside the machine, and must not be used: it is BROKEN"));
    }

    @Test
    void toolThatTheCribStillListsIsNotLoadedAgain() {
        List<CuttingTool> twice =
                List.of(tools("T7 BROKEN").get(0), tools("T7 CRIB:1 @crib").get(0));

        assertThat(steps(mill(twice, settings(5)).check(needs("7")))).isEqualTo("replace a 1");
    }

    /** Tools of few numbers, groups and sizes, in a magazine that is valid and often full, and in the crib. */
    private static List<CuttingTool> shop(Random random, int size, boolean mazak) {
        List<CuttingTool> tools = new ArrayList<>();
        for (int i = 0; i < 16; i++) {
            int below = random.nextInt(7) / 6;
            int above = random.nextInt(7) / 6;
            List<Integer> fitting = Magazine.of(size, tools).getPotsThatFit(below, above);
            int pot = fitting.isEmpty() || random.nextInt(5) < 2 ? 0 : fitting.get(random.nextInt(fitting.size()));
            String place = pot == 0 ? "CRIB:" + i : (random.nextInt(12) == 0 ? "RETURN_POT:" : "POT:") + pot;
            tools.add(Jobs.tool(
                    "t" + i,
                    pot,
                    "T" + (mazak && pot > 0 ? pot : 1 + random.nextInt(8)) + " G" + random.nextInt(5) / 3
                            + (random.nextInt(8) == 0 ? " D20 " : " D10 ") + (1 + random.nextInt(40)) + "min " + place
                            + " -" + below + " +" + above
                            + (random.nextInt(8) == 0 ? " BROKEN" : "")));
        }
        return tools;
    }

    @Property(tries = 250, seed = "25")
    void carryingOutTheListGivesAValidMagazineThatMeetsTheNeeds(@ForAll Random random, @ForAll boolean mazak) {
        int size = 3 + random.nextInt(10);
        MachineSettings settings = mazak ? settings(size).withConvention(ControlConvention.mazak()) : settings(size);
        Map<String, CuttingTool> tools = new LinkedHashMap<>();
        shop(random, size, mazak).forEach(tool -> tools.put(tool.getAssetId().orElseThrow(), tool));
        List<ToolNeed> needs = random.ints(1, 9).distinct().limit(1 + random.nextInt(4)).boxed().toList().stream()
                .map(number -> need(number + "=" + random.nextInt(40) + " D10"))
                .toList();
        JobCheck job = mill(List.copyOf(tools.values()), settings).check(needs);
        Set<String> leftOpen = new HashSet<>();
        Set<Integer> filled = new HashSet<>();

        for (Step step : job.getSteps()) {
            String id = step.getAssetId().orElse("new " + step.getTool());
            CuttingTool fresh = Jobs.tool(id, 0, "T" + step.getTool() + " D10");
            if (step.getAction() == Step.Action.UNLOAD) {
                assertThat(tools.get(id).getLocation()).isEqualTo(step.getPlace());
                assertThat(step.toString().contains("to make room")
                                && needs.stream()
                                        .anyMatch(need -> need.getTool().equals(step.getTool())))
                        .isFalse();
                tools.remove(id);
            } else if (step.getPlace().isEmpty()) {
                leftOpen.add(step.getTool());
            } else if (step.getAction() == Step.Action.REPLACE) {
                tools.put(
                        id,
                        fresh.toBuilder()
                                .editLifeCycle(
                                        cycle -> cycle.location(step.getPlace().orElseThrow())
                                                .programToolGroup(tools.get(id)
                                                        .getProgramToolGroup()
                                                        .orElse(null)))
                                .build());
            } else {
                assertThat(step.getAction()).isEqualTo(Step.Action.LOAD);
                Location place = step.getPlace().orElseThrow();
                CuttingTool tool = tools.getOrDefault(id, fresh);
                int pot = step.getPot().orElseThrow();
                assertThat(Magazine.of(size, tools.values())
                                .getPotsThatFit(
                                        place.getNegativeOverlap().orElse(0),
                                        place.getPositiveOverlap().orElse(0)))
                        .contains(pot);
                assertThat(filled.add(pot)).isTrue();
                assertThat(!mazak || tool.getProgramToolNumber().equals(Optional.of("" + pot)))
                        .isTrue();
                tools.put(
                        id,
                        tool.toBuilder()
                                .editLifeCycle(cycle -> cycle.location(place))
                                .build());
            }
        }

        Machine after = mill(List.copyOf(tools.values()), settings);
        assertThat(job.getSteps().isEmpty()).isEqualTo(job.isOk());
        assertThat(after.getTools()).noneMatch(ShopTool::isMisplaced);
        assertThat(after.check(needs).getNeeds())
                .as("after %s", job.getSteps())
                .allMatch(check -> check.getVerdict() == Verdict.OK
                        || leftOpen.contains(check.getNeed().getTool()));
    }
}
