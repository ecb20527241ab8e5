package io.github.mtassets.model.tool;

import static io.github.mtassets.model.tool.Tools.tool;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.mtassets.model.material.RawMaterial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MagazineTest {
    private static CuttingTool at(Location.Builder location) {
        return tool(cycle -> cycle.location(location.build()));
    }

    private static Location.Builder pot(int pot, int negative, int positive) {
        return Location.pot(pot).toBuilder().negativeOverlap(negative).positiveOverlap(positive);
    }

    @Test
    void spansRollOver() {
        CuttingTool wide = at(pot(1, 1, 1));
        Magazine magazine = Magazine.of(8, List.of(wide, at(pot(4, 0, 0))));

        assertThat(magazine.getToolIn(1)).contains(wide);
        assertThat(magazine.getToolIn(8)).isEmpty();
        assertThat(magazine.getToolsOver(8)).containsExactly(wide);
        assertThat(magazine.getFreePots()).containsExactly(3, 5, 6, 7);
        assertThat(magazine.getPotsThatFit(1, 1)).containsExactly(6);
        assertThat(magazine.without("T1").getFreePots()).hasSize(8);
        assertThatIllegalArgumentException().isThrownBy(() -> magazine.isFree(9));
        assertThat(IntStream.range(-1, 5).filter(wide.getLocation().orElseThrow()::covers))
                .containsExactly(0, 1, 2);
    }

    @Test
    void onlyLiveToolsInPotsCount() {
        Magazine magazine = Magazine.of(
                3,
                List.of(
                        at(pot(1, 0, 0)).toBuilder().removed(true).build(),
                        at(pot(0, 0, 2)),
                        at(pot(2, 0, 0).type(LocationType.STATION)),
                        RawMaterial.builder().build()));

        assertThat(magazine.getTools()).isEmpty();
        assertThat(magazine.getFreePots()).containsExactly(1, 2, 3);
    }

    @Test
    void misplacedToolsAreNamed() {
        List<CuttingTool> tools = List.of(
                at(pot(7, 0, 0)),
                at(pot(1, 0, 0).value("A")),
                at(pot(1, -1, 0)),
                at(pot(3, 0, 1).malformedValue("negativeOverlap", "one")));
        Magazine magazine = Magazine.of(6, tools);

        assertThat(magazine.getMisplacedTools()).isEqualTo(tools);
        assertThat(magazine.getFreePots()).containsExactly(2, 5, 6);
    }

    @Test
    void devicesAndHoldersAreNeverMixed() {
        List<CuttingTool> tools = List.of(
                at(pot(1, 0, 0)),
                at(pot(2, 0, 0).toolMagazine("left")),
                at(pot(3, 0, 0)).toBuilder().deviceUuid("lathe").build());

        assertThatIllegalArgumentException()
                .isThrownBy(() -> Magazine.of(3, tools))
                .withMessageContainingAll("lathe", "toolMagazine=left");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Magazine.builder(3).deviceUuid("").build(tools));
        assertThat(Magazine.builder(3).deviceUuid("lathe").build(tools).getFreePots())
                .containsExactly(1, 2);
        assertThat(Magazine.builder(3).holder("left").build(tools).getFreePots())
                .containsExactly(1, 3);
        assertThat(Magazine.builder(3).deviceUuid("").holder("").build(tools).getFreePots())
                .containsExactly(2, 3);
    }

    @Test
    void hugeNumbersCostNothing() {
        int most = Integer.MAX_VALUE;

        assertThat(Magazine.of(most, List.of(at(pot(most, most, most))))
                        .getFreePots()
                        .size())
                .isZero();
        assertThat(Magazine.of(most, List.of()).getPotsThatFit(most, most).size())
                .isZero();
        assertThat(Magazine.of(most, List.of(at(pot(5, 0, 0))))
                        .getPotsThatFit(1, 1)
                        .get(most - 4))
                .isEqualTo(most);
    }

    @Property(seed = "4", tries = 2000)
    void agreesWithCountingPotByPot(
            @ForAll @IntRange(min = 1, max = 16) int size,
            @ForAll boolean rollover,
            @ForAll @Size(max = 3) List<@IntRange(max = 999) Integer> seeds,
            @ForAll @IntRange(max = 3) int negative,
            @ForAll @IntRange(max = 3) int positive) {
        List<CuttingTool> tools = new ArrayList<>();
        Set<Integer> taken = new HashSet<>();
        for (int seed : seeds) {
            int own = seed / 9 % size + 1;
            tools.add(at(pot(own, seed % 3, seed / 3 % 3)));
            taken.addAll(pots(own - seed % 3, own + seed / 3 % 3, size, rollover));
        }
        Set<Integer> free = new TreeSet<>(pots(1, size, size, false));
        free.removeAll(taken);
        Magazine magazine = Magazine.builder(size).rollover(rollover).build(tools);

        assertThat(magazine.getFreePots()).containsExactlyElementsOf(free);
        assertThat(IntStream.rangeClosed(1, size).filter(magazine::isFree)).containsExactlyElementsOf(free);
        assertThat(magazine.getPotsThatFit(negative, positive))
                .containsExactlyElementsOf(free.stream()
                        .filter(own -> negative + positive < size)
                        .filter(own -> free.containsAll(pots(own - negative, own + positive, size, rollover)))
                        .toList());
    }

    private static List<Integer> pots(int first, int last, int size, boolean rollover) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(pot -> rollover ? Math.floorMod(pot - 1, size) + 1 : pot)
                .toList();
    }

    @Test
    void toolInPotZeroReachesOverNoPot() {
        assertThat(Location.pot(0).toBuilder().positiveOverlap(1).build().covers(1))
                .isFalse();
    }

    /** Tools in {@link Notation} with commas between them; "lathe:" before one names its device. */
    private static List<CuttingTool> tools(String text) {
        return Stream.of(text.split(", ", -1))
                .map(each -> Notation.tool(each.replace("lathe:", "")).toBuilder()
                        .deviceUuid(each.startsWith("lathe:") ? "lathe" : "mill")
                        .build())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # tools                                           | device | holder | reserved pots
            POT 1, RETURN_POT 3 above=1, STAGING_POT 6        |      |   | [3, 4]
            POT 2 above=1, TRANSFER_POT 3 above=1             |      |   | [4]
            POT 1, lathe:RETURN_POT 3, EXPIRED_POT 5          |      |   | [5]
            lathe:RETURN_POT 3, RETURN_POT 5                  | mill |   | [5]
            RETURN_POT 3                                      |      |   | [3]
            # A tool on its way may name its magazine, the changer that carries it, or neither.
            POT 1 magazine=A, RETURN_POT 3 magazine=A, RETURN_POT 4 magazine=B | | | [3]
            POT 1 magazine=A, TRANSFER_POT 3 changer=arm, RETURN_POT 4         | | | [3, 4]
            RETURN_POT 3 magazine=A, RETURN_POT 4 magazine=B  |      | B | [4]
            """)
    void potIsKeptForAToolThatMayComeBack(String tools, String device, String holder, String reserved) {
        Magazine magazine =
                Magazine.builder(6).deviceUuid(device).holder(holder).build(tools(tools));
        int[] kept = IntStream.rangeClosed(1, magazine.getSize())
                .filter(magazine::isReserved)
                .toArray();

        assertThat(Arrays.toString(kept)).isEqualTo(reserved);
        assertThat(IntStream.of(kept))
                .noneMatch(
                        pot -> magazine.isFree(pot) || magazine.getToolIn(pot).isPresent());
    }

    @ParameterizedTest
    @ValueSource(strings = {"magazine", "turret", "rack", "bar", "changer"})
    void everyKindOfHolderCanBeChosen(String kind) {
        List<CuttingTool> tools = tools("POT 1 " + kind + "=A, POT 2 " + kind + "=B");

        assertThat(Magazine.builder(4).holder("B").build(tools).getTools()).containsExactly(tools.get(1));
    }

    @ParameterizedTest
    @CsvSource({"POT 2 below=1 above=2, 0", "POT 2 below=2 above=2, 1"})
    void aToolMayBeAsWideAsTheMagazine(String tool, int misplaced) {
        Magazine magazine = Magazine.of(4, tools(tool));

        assertThat(magazine.getMisplacedTools()).hasSize(misplaced);
        assertThat(magazine.getFreePots()).isEmpty();
        assertThatIllegalArgumentException().isThrownBy(() -> magazine.getToolIn(5));
    }
}
