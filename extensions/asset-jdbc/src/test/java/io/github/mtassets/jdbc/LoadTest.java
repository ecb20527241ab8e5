package io.github.mtassets.jdbc;

import static io.github.mtassets.jdbc.Fixtures.hour;
import static io.github.mtassets.jdbc.Fixtures.tool;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Status;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A file that is loaded again and again, and whose time is that of all its rows. */
class LoadTest {
    @RegisterExtension
    final TestDatabase database = new TestDatabase();

    private final Fixtures.Hands clock = new Fixtures.Hands();

    private DurableBuffer open() {
        clock.now = hour(100);
        return database.open(database.builder().settings(AssetBuffer.builder().clock(clock)));
    }

    private static List<Asset> file(int hour, CuttingTool... rows) {
        return Stream.of(rows)
                .<Asset>map(row -> row.toBuilder().timestamp(hour(hour)).build())
                .toList();
    }

    private static CuttingTool stored(DurableBuffer store, String assetId) {
        return store.getBuffer().get(assetId, CuttingTool.class).orElseThrow();
    }

    @Test
    void onlyARowThatChangedCountsEvenUnderAnotherName() {
        try (DurableBuffer store = open()) {
            store.load("a.csv", file(1, tool("A", 1), tool("B", 2), tool("C", 3)));
            store.getBuffer().put(file(2, tool("A", 7)).get(0));
        }
        DurableBuffer store = open();

        LoadResult edited = store.load("a.csv", file(3, tool("A", 1), tool("B", 8)));
        LoadResult renamed = store.load("b.csv", file(4, tool("A", 1), tool("B", 2)));

        assertThat(store.getHistory().getSeries("A", CuttingTool::getPot)).hasSize(2);
        assertThat(store.getHistory().getSeries("B", CuttingTool::getPot)).hasSize(3);
        assertThat(edited.getKeptIds()).isEqualTo(renamed.getKeptIds()).containsExactly("A");
        assertThat(edited.getMissingIds()).containsExactly("C");
        assertThat(renamed.getMissingIds()).isEmpty();
    }

    @Test
    void anEditThatCameTooLateIsNotTakenWithTheNextEditOfAnotherRow() {
        DurableBuffer store = open();
        store.load("a.csv", file(1, tool("A", 1), tool("B", 2)));
        store.getBuffer().put(file(3, tool("A", 7)).get(0));

        store.load("a.csv", file(2, tool("A", 5), tool("B", 2)));
        store.load("a.csv", file(4, tool("A", 5), tool("B", 8)));

        assertThat(stored(store, "A").getPot()).contains(7);
        assertThat(stored(store, "B").getPot()).contains(8);
    }

    @Test
    void badNewsNeedsNoNewTimestamp() {
        DurableBuffer store = open();
        store.load("a.xml", file(1, tool("A", 1)));
        store.getBuffer().put(file(3, tool("A", 7)).get(0));

        store.load("a.xml", file(1, tool("A", "<CutterStatus><Status>BROKEN</Status></CutterStatus>")));

        assertThat(stored(store, "A").hasStatus(Status.BROKEN)).isTrue();
    }

    @Test
    void aRowThatLeftIsNamedUntilItIsRemovedAndCanComeBack() {
        DurableBuffer store = open();
        store.load("a.csv", file(1, tool("A", 1)));
        assertThat(store.load("a.csv", List.of()).getMissingIds()).containsExactly("A");
        assertThat(store.load("a.csv", List.of()).getMissingIds()).containsExactly("A");
        store.getBuffer().remove("A");
        assertThat(store.load("a.csv", List.of()).getMissingIds()).isEmpty();

        clock.now = hour(102);
        store.load("a.csv", file(101, tool("A", 1)));

        assertThat(stored(store, "A").isRemoved()).isFalse();
    }

    @Test
    void aRowWithoutAnIdIsRefusedAlone() {
        DurableBuffer store = open();

        LoadResult result = store.load("a.csv", file(1, tool("A", 1), tool(null, 2), tool("C", 3)));

        assertThat(result.getRefusals()).containsOnlyKeys(1);
        assertThat(Fixtures.ids(Fixtures.everything(store.getBuffer()))).containsExactly("A", "C");
    }

    @Test
    void aRowThatIsNowReadDifferentlyIsTakenUnlessItsAssetHasChangedSince() {
        DurableBuffer store = open();
        file(1, tool("A", 1), tool("B", 2)).forEach(store.getBuffer()::put);
        store.getBuffer().put(file(2, tool("B", 7)).get(0));

        LoadResult result = store.load("a.csv", file(1, tool("A", 11), tool("B", 12)));

        assertThat(stored(store, "A").getPot()).contains(11);
        assertThat(result.getKeptIds()).containsExactly("B");
    }

    @Test
    void inAStoreOfFormat1TheHistoryTellsAnOldRow() throws IOException {
        database.copyFormat1("format-1");

        assertThat(open().load("a.csv", file(50, tool("T1", 1))).getKeptIds()).containsExactly("T1");
    }
}
