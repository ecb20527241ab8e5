package io.github.mtassets.model.shop;

import static io.github.mtassets.model.shop.Shops.answer;
import static io.github.mtassets.model.shop.Shops.answers;
import static io.github.mtassets.model.shop.Shops.ids;
import static io.github.mtassets.model.shop.Shops.tool;
import static io.github.mtassets.model.shop.Shops.tools;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.mtassets.model.internal.table.ControlContent;
import io.github.mtassets.model.internal.table.MagazinePots;
import io.github.mtassets.model.node.ElementNode;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Magazine;
import io.github.mtassets.model.tool.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the tools of one machine say about each other. */
class NeighbourhoodTest {
    private static final MachineSettings TWENTY_POTS =
            MachineSettings.standard().withMagazineSize(20);

    private static Machine machine(MachineSettings settings, List<CuttingTool> tools) {
        return Shop.builder().settings(settings).add(tools).build().choose(null);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            POT 4 + POT 5                                | READY, READY
            POT 4 + POT 4                                | UNKNOWN place.collision, UNKNOWN place.collision
            POT 4 + POT 04; BROKEN                       | UNKNOWN place.collision, UNUSABLE status.broken place.collision
            POT 4 above=1 + POT 5 + POT 6                | UNKNOWN place.collision, UNKNOWN place.collision, READY
            POT 4 above=1 + POT 6 below=1                | READY, READY
            POT 20 above=1 + POT 1                       | UNKNOWN place.collision, UNKNOWN place.collision
            POT 4 magazine=a + POT 4 magazine=b          | READY, READY
            POT 4 + STATION 4 + STATION 4                | READY, READY, READY
            CRIB 4 + CRIB 4 + POT 0 + POT 0              | READY, READY, READY, READY
            SPINDLE 1 + SPINDLE 1                        | UNKNOWN place.collision, UNKNOWN place.collision
            POT 20 + POT 21 + STATION 21                 | READY, UNKNOWN place.invalid, READY
            POT 21 + POT 1                               | UNKNOWN place.invalid, READY
            POT -3 + POT left + RETURN_POT left          | UNKNOWN place.invalid, UNKNOWN place.invalid, READY
            POT 5 below=10 above=9                       | READY
            POT 5 below=10 above=10 + POT 6              | UNKNOWN place.invalid, READY
            POT 5 above=wide + POT 6 + POT 4             | UNKNOWN place.invalid place.collision, UNKNOWN place.collision, READY
            POT 5 below=-1 + POT 6 + POT 4               | UNKNOWN place.invalid place.collision, READY, UNKNOWN place.collision
            """)
    void aToolWhosePlaceCannotBeTrueIsNotReady(String tools, String expected) {
        Machine machine = machine(TWENTY_POTS, tools(tools));

        assertThat(answers(machine.getTools())).isEqualTo(expected);
        assertThat(machine.getTools()).allSatisfy(tool -> {
            assertThat(tool.isMisplaced()).isEqualTo(answer(tool).contains("place."));
            assertThat(tool.needsAttention()).isEqualTo(!tool.getReadiness().isReady());
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            POT 4 + POT 3 above=1   | it collides with B in POT 3                           | {place=POT 4, other=B}
            POT 21                  | its place, POT 21, lies beyond the 20 of its magazine | {place=POT 21, size=20}
            POT 4 above=20          | it takes up more places than the 20 of its magazine   | {place=POT 4, size=20}
            STATION x               | its place, STATION x, is no number from 1 up          | {place=STATION x}
            POT 4 above=wide        | its overlaps are no numbers of places                 | {place=POT 4, size=20}
            """)
    void theReasonNamesThePlace(String tools, String text, String values) {
        assertThat(machine(TWENTY_POTS, tools(tools)).getTools().get(0).getReasons())
                .singleElement()
                .satisfies(reason -> {
                    assertThat(reason).hasToString(text);
                    assertThat(reason.getValues()).hasToString(values);
                });
    }

    @Test
    void aRackHasEndsAndEachHolderMayHaveItsSize() {
        List<CuttingTool> tools = tools("POT 20 above=1 + POT 1 + POT 9 magazine=side + STATION 9 turret=upper");
        MachineSettings settings =
                TWENTY_POTS.withRollover(false).withMagazineSize("side", 8).withMagazineSize("upper", 8);

        assertThat(answers(machine(settings, tools).getTools()))
                .isEqualTo("READY, READY, UNKNOWN place.invalid, UNKNOWN place.invalid");
        assertThatIllegalArgumentException().isThrownBy(() -> settings.withMagazineSize(0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            DCX 10 + OAL 120             | READY, READY
            LF 100 + DCX 10              | READY, UNKNOWN length.missing
            LF 100 + LF 0                | READY, UNKNOWN length.missing
            LF 100 + LF nominal=100      | READY, UNKNOWN length.missing
            LF 100 + DCX 10 / 1: LF 90   | READY, READY
            LF 100 + BROKEN              | READY, UNUSABLE status.broken
            LF long                      | UNKNOWN length.unreadable
            LF 4 units=INCH + DCX 10     | UNKNOWN length.unreadable, UNKNOWN length.missing
            LF 100; LF 100.0             | READY
            LF 100; LF 120               | UNKNOWN size.ambiguous
            LF 100 + <{urn:mtassets:tooldata:1}LengthOffset> geometry=80          | READY, READY
            DCX 10 + <{urn:mtassets:tooldata:1}LengthOffset> geometry=-80 wear=1  | UNKNOWN length.missing, READY
            LF 100 + <{urn:mtassets:tooldata:1}LengthOffset> geometry=1 wear=-1   | READY, UNKNOWN length.missing
            DCX 10 + <{urn:mtassets:tooldata:1}LengthOffset> geometry=80 wear=x   | UNKNOWN length.missing, UNKNOWN length.unreadable
            """)
    void aToolNeedsALengthWhereItsMachineMeasuresThem(String tools, String expected) {
        assertThat(answers(machine(TWENTY_POTS, tools(tools)).getTools())).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            DCX 10; LF 90 / 1: DC 12; LF 95                | DCX 10        | LF 90
            DCX nominal=12 / 1: DC 8; LF 90 / 2: DC 9      | DC 9          | LF 90
            DCX nominal=12; LF nominal=90                  | DCX nominal=12 | LF nominal=90
            LF nominal=90; LF 91; DCX 10; DCX nominal=12   | DCX 10        | LF 91
            """)
    void aToolSaysWhichMeasurementGaveASize(String facts, String diameter, String length) {
        CuttingTool tool = tool("A", "mill", facts);

        assertThat(tool.getDiameterMeasurement())
                .contains(Notation.tool(diameter).getMeasurements().get(0));
        assertThat(tool.getFunctionalLengthMeasurement())
                .contains(Notation.tool(length).getMeasurements().get(0));
    }

    @Test
    void twoDifferentLengthsGiveNoAnswer() {
        CuttingTool tool = tool("A", "mill", "LF 100; LF 120");

        assertThat(tool.getFunctionalLength()).isEmpty();
        assertThat(tool.getFunctionalLengthMeasurement()).isEmpty();
    }

    @Test
    void removedToolsAndOtherMachinesAreNoNeighbours() {
        CuttingTool gone =
                tool("B", "mill", "POT 4; LF 100").toBuilder().removed(true).build();
        Shop shop = Shop.of(List.of(tool("A", "mill", "POT 4"), gone, tool("C", "lathe", "POT 4; LF 100")));

        assertThat(answers(shop.getTools())).isEqualTo("READY, READY, UNUSABLE tool.removed");
        assertThat(shop.getToolsNeedingAttention()).isEmpty();
    }

    @Test
    void toolsAreListedAsAPersonWalksAlongTheMachine() {
        List<CuttingTool> tools = new ArrayList<>(tools("LF 1 + POT 10 + SPINDLE 1 + POT 9 + POT x + CRIB 3 + LF 2"));
        tools.add(0, tool("Z", "mill", "POT 9"));
        tools.add(0, tool("Y", "mill", "POT 1").toBuilder().removed(true).build());
        tools.add(0, tool("X", "mill", "LF 3"));

        assertThat(ids(machine(TWENTY_POTS, tools).getToolsByPlace())).isEqualTo("F D Z B E C X A G Y");
    }

    @Test
    void aControlsOwnMagazinesAreThereAlsoWithoutTools() {
        ElementNode described = ControlContent.magazines(List.of(
                new MagazinePots("1", 8, new TreeMap<>(), new TreeMap<>()),
                new MagazinePots("2", 3, new TreeMap<>(Map.of(2, Magazine.Obstacle.LOCKED)), new TreeMap<>())));
        CuttingTool tool = tool("A", "mill", "POT 4 magazine=1").toBuilder()
                .editLifeCycle(cycle -> cycle.addExtension(described))
                .build();

        assertThat(machine(MachineSettings.standard(), List.of(tool)).getMagazines())
                .map(magazine -> magazine.getNames().values() + " " + magazine.getFreePots())
                .containsExactly("[1] [1, 2, 3, 5, 6, 7, 8]", "[2] [1, 3]");
    }

    @Test
    void eachHolderIsAMagazineAndTurretsComeLast() {
        List<CuttingTool> tools = tools("STATION 3 turret=upper + POT 4 magazine=side above=1 + POT 2 magazine=main"
                + " + RETURN_POT 7 magazine=main + EXPIRED_POT 2 magazine=spare + POT 0 magazine=none + CRIB 1 + LF 1");
        tools = new ArrayList<>(tools);
        tools.add(tool("Y", "mill", "POT 1 magazine=old").toBuilder()
                .removed(true)
                .build());

        List<Magazine> magazines =
                machine(TWENTY_POTS.withMagazineSize("side", 8), tools).getMagazines();

        assertThat(magazines)
                .map(magazine -> magazine.getNames().values() + " " + magazine.getSize()
                        + (magazine.isSizeKnown() ? "" : "?") + (magazine.isTurret() ? " turret" : "")
                        + (magazine.isRing() ? " ring " : " ")
                        + magazine.getTools().stream()
                                .map(tool -> tool.getAssetId().orElseThrow())
                                .toList())
                .containsExactly(
                        "[main] 20 ring [C, D]", "[side] 8 ring [B]", "[spare] 20 ring [E]", "[upper] 3? turret [A]");
        assertThat(magazines.get(0).isReserved(7)).isTrue();
        assertThat(machine(TWENTY_POTS.withRollover(false), tools).getMagazines())
                .noneMatch(Magazine::isRing);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # tools                              | pots of a collision | free pots that are in doubt
            POT 2 + POT 6                        |       |
            POT 2 + POT 2 + POT 6                | 2     |
            POT 2 above=1 + POT 3 + POT 6        | 3     |
            POT 2 above=1 + POT 4 below=1        |       |
            POT 2 + RETURN_POT 2                 |       |
            POT 4 + POT 6 above=2                |       | 1 2
            POT 1 below=2 + POT 6                |       | 5
            POT 2 + POT 4 above=x                |       | 1 3
            STATION 2 + STATION 2                |       |
            STATION 2 above=1 + STATION 3        | 3     |
            """)
    void aMagazineOfUnknownSizeSaysWhatIsCertain(String tools, String collisions, String doubts) {
        Magazine magazine =
                machine(MachineSettings.standard(), tools(tools)).getMagazines().get(0);

        assertThat(pots(IntStream.rangeClosed(1, magazine.getSize()).filter(magazine::hasCollision)))
                .isEqualTo(collisions);
        assertThat(pots(magazine.getFreePots().stream().mapToInt(pot -> pot).filter(magazine::isInDoubt)))
                .isEqualTo(doubts);
    }

    private static String pots(IntStream pots) {
        return pots.mapToObj(String::valueOf)
                .reduce((all, pot) -> all + " " + pot)
                .orElse(null);
    }
}
