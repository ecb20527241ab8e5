package io.github.mtassets.model.shop;

import static io.github.mtassets.model.shop.Shops.answer;
import static io.github.mtassets.model.shop.Shops.answers;
import static io.github.mtassets.model.shop.Shops.heir;
import static io.github.mtassets.model.shop.Shops.kind;
import static io.github.mtassets.model.shop.Shops.tool;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.CuttingToolArchetype;
import io.github.mtassets.model.tool.CuttingToolDefinition;
import io.github.mtassets.model.tool.LifeType;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tools with, and without, the archetypes that hold their limits. */
class CatalogueTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # tool                       | archetype                  | alone                      | with it
            MINUTES UP 200               | MINUTES UP limit=60        | UNKNOWN archetype.absent   | UNUSABLE life.spent
            MINUTES UP 20                | MINUTES UP limit=60        | UNKNOWN archetype.absent   | READY
            MINUTES UP 20 limit=0        | DCX nominal=10             | UNKNOWN archetype.absent   | READY
            DCX 9.5                      | DCX min=9.9 max=10         | UNKNOWN archetype.absent   | UNUSABLE size.out-of-tolerance
            DCX 9.5 min=9                | DCX min=9.9 max=10         | READY                      | READY
            MINUTES UP 200 limit=300     | MINUTES UP limit=60        | READY                      | READY
            MINUTES UP 2 limit=9; PART_COUNT UP 70 limit=0 | DCX nominal=10         | READY                    | READY
            MINUTES UP 2 limit=9; PART_COUNT UP 70         | PART_COUNT UP limit=60 | UNKNOWN archetype.absent | UNUSABLE life.spent
            MINUTES UP 200               | MINUTES DOWN initial=60    | UNKNOWN archetype.absent   | UNKNOWN archetype.not-comparable
            LF 1 / 1: MINUTES UP 200     | MINUTES UP limit=60        | UNKNOWN archetype.absent   | UNKNOWN archetype.not-comparable
            NEW AVAILABLE / 1: MINUTES UP 200 | MINUTES UP limit=60   | UNKNOWN archetype.absent   | UNKNOWN archetype.not-comparable
            LF 1 / 1: MINUTES UP 20 limit=30; MINUTES UP 9 | MINUTES UP limit=60 | UNKNOWN archetype.absent | READY
            LIFE UP 200                  | MINUTES UP limit=60        | UNKNOWN archetype.absent   | UNKNOWN archetype.not-comparable
            MINUTES UP 200               | LIFE UP limit=60            | UNKNOWN archetype.absent   | UNKNOWN archetype.not-comparable
            OAL 4 units=INCH             | OAL min=100 max=101        | UNKNOWN archetype.absent   | UNKNOWN archetype.not-comparable
            LF 1 / 1: RE 2               | LF max=2 / 2: RE max=1     | UNKNOWN archetype.absent   | READY
            OAL 200                      | LF max=2 / 1: OAL max=1; RE max=1 | UNKNOWN archetype.absent | READY
            """)
    void limitsThatAreNotAtHandGiveNoReadyTool(String tool, String archetype, String alone, String withIt) {
        CuttingTool heir = heir("A", "mill", tool);
        ShopTool judged = Shop.of(List.of(heir, kind(null, archetype))).getTool(heir);

        assertThat(answers(Shop.of(List.of(heir)).getTools())).isEqualTo(alone);
        assertThat(heir.getReadiness())
                .isEqualTo(Shop.of(List.of(heir)).getTool(heir).getReadiness());
        assertThat(answer(judged)).isEqualTo(withIt);
        assertThat(judged.getArchetype()).contains(kind(null, archetype));
    }

    @Test
    void aToolTakesTheArchetypeOfItsOwnMachineBeforeAnother() {
        Shop shop = Shop.of(List.of(
                kind("mill", "MINUTES UP limit=60"),
                kind("lathe", "MINUTES UP limit=90"),
                heir("A", "mill", "MINUTES UP 10"),
                heir("B", "lathe", "MINUTES UP 10"),
                heir("C", "saw", "MINUTES UP 10")));

        assertThat(shop.getTools())
                .map(tool -> tool.getAssetId().orElseThrow()
                        + tool.getTool().getRemainingLife(LifeType.MINUTES).orElseThrow())
                .containsExactly("B80", "A50", "C80");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ISO-10303-21; #1=VALUE_LIMITATION();  | UNKNOWN definition.unreadable
            ISO-10303-21; #1=NUMERICAL_VALUE();   | READY
            A note on VALUE_LIMITATION            | READY
            """)
    void limitsInADefinitionThatNothingHereCanReadLeaveDoubt(String text, String expected) {
        CuttingToolDefinition definition =
                CuttingToolDefinition.builder().text(text).build();
        CuttingTool own =
                tool("A", "mill", "").toBuilder().definition(definition).build();
        CuttingToolArchetype kind =
                kind(null, "").toBuilder().definition(definition).build();

        assertThat(Shop.of(List.of(own, kind, heir("B", "mill", ""))).getTools())
                .map(Shops::answer)
                .containsExactly(expected, expected);
    }

    @Test
    void archetypesThatConflictGiveNoReadyToolUntilOneIsNewer() {
        CuttingTool heir = heir("A", "mill", "MINUTES UP 100");
        CuttingToolArchetype strict = kind("mill", "MINUTES UP limit=60").toBuilder()
                .timestamp(Instant.EPOCH)
                .build();
        CuttingToolArchetype lax = kind("mill", "MINUTES UP limit=600").toBuilder()
                .timestamp(Instant.EPOCH)
                .build();
        CuttingToolArchetype newer =
                lax.toBuilder().timestamp(Instant.EPOCH.plusSeconds(1)).build();

        assertThat(answers(Shop.of(List.of(heir, strict, lax)).getTools())).isEqualTo("UNKNOWN archetype.ambiguous");
        assertThat(answers(Shop.of(List.of(heir, lax, strict)).getTools()))
                .isEqualTo("UNUSABLE life.spent archetype.ambiguous");
        assertThat(answers(Shop.of(List.of(heir, lax, lax)).getTools())).isEqualTo("READY");
        assertThat(answers(Shop.of(List.of(heir, strict, lax, newer, strict)).getTools()))
                .isEqualTo("READY");
    }

    @Test
    void aToolIsNotResolvedWithAnotherArchetype() {
        CuttingToolArchetype drill =
                kind(null, "DCX nominal=8").toBuilder().assetId("drill").build();

        assertThatIllegalArgumentException()
                .isThrownBy(() -> heir("A", "mill", "").resolve(drill))
                .withMessageContainingAll("\"kind\"", "\"drill\"");
        assertThat(tool("A", "mill", "").resolve(drill).getNominalDiameter()).contains(new BigDecimal("8"));
    }

    @ParameterizedTest
    @ValueSource(ints = {31, 100, 101, 5000})
    void aWideArchetypeGivesTheSameAnswersForEachInsert(int inserts) {
        String items = IntStream.rangeClosed(1, inserts)
                .mapToObj(i -> " / " + i + ": " + (i == 20 ? "DC nominal=63" : "DC nominal=50; RE max=0.8"))
                .collect(Collectors.joining());
        CuttingTool sound = heir("A", "mill", "LF 100");
        CuttingTool chipped = heir("B", "mill", "LF 100 / 30: RE 0.9");

        Shop shop = Shop.of(List.of(kind(null, "OAL nominal=120" + items), sound, chipped));

        CuttingTool complete = shop.getTool(sound).getTool();
        assertThat(answers(shop.getTools())).isEqualTo("READY, UNUSABLE size.out-of-tolerance");
        assertThat(complete.getNominalDiameter()).contains(new BigDecimal("63"));
        assertThat(complete.getMeasurement(MeasurementType.OVERALL_TOOL_LENGTH)).isPresent();
        assertThat(complete.getCuttingItems()).hasSize(inserts <= 100 ? inserts : 3);
        for (int index : List.of(1, 19, 20, 21, inserts)) {
            assertThat(complete.getCuttingItems(index))
                    .singleElement()
                    .satisfies(item -> assertThat(item.getMeasurements()).hasSize(index == 20 ? 1 : 2));
        }
    }

    @Test
    void onlyInsertsThatFollowEachOtherAreJoined() {
        String run = IntStream.rangeClosed(1, 100)
                .mapToObj(i -> " / " + i + ": RE max=1")
                .collect(Collectors.joining());
        CuttingToolArchetype kind = kind(
                null,
                "LF 1" + run + " / 101-104: RE max=1 / 106: RE max=1 / 107,109: RE max=1 / 111: RE max=1"
                        + " / 112-110: RE max=1");

        assertThat(kind.newTool("A", "1").getCuttingItems())
                .map(item -> item.getIndices().orElseThrow().toString())
                .containsExactly("1-104", "106", "107,109", "111", "112-110");
    }
}
