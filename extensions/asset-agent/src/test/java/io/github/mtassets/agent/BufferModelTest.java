package io.github.mtassets.agent;

import static io.github.mtassets.agent.Fixtures.ids;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.Asset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Holds the buffer against a plain list, which is searched and shifted for every step. */
class BufferModelTest {
    private enum Action {
        PUT,
        PUT_REMOVED,
        UPDATE,
        REMOVE,
        REMOVE_ALL
    }

    private record Step(Action action, String id, boolean tool, String device, int value) {}

    private record Item(String id, boolean tool, String device, int value, boolean removed) {
        String type() {
            return tool ? "CuttingTool" : "Gauge";
        }

        Item with(int newValue, boolean newRemoved) {
            return new Item(id, tool, device, newValue, newRemoved);
        }

        Asset asset() {
            Asset asset = tool ? Fixtures.tool(id, device, value) : Fixtures.gauge(id, device, "v" + value);
            return asset.toBuilder().removed(removed).timestamp(Fixtures.NOW).build();
        }
    }

    private static final class Model {
        final List<Item> items = new ArrayList<>();
        final List<String> news = new ArrayList<>();
        final int capacity;

        Model(int capacity) {
            this.capacity = capacity;
        }

        Optional<Item> find(String id) {
            return items.stream().filter(item -> item.id().equals(id)).findFirst();
        }

        boolean put(Item item) {
            Item old = find(item.id()).orElse(null);
            if (item.equals(old)) {
                return false;
            }
            if (old != null && item.removed() && item.equals(old.with(old.value(), true))) {
                items.set(items.indexOf(old), item);
            } else {
                items.remove(old);
                items.add(0, item);
            }
            if (items.size() > capacity) {
                news.add("EVICTED " + items.remove(capacity).id());
            }
            news.add((item.removed() ? "REMOVED " : old == null ? "ADDED " : "CHANGED ") + item.id());
            return true;
        }

        boolean remove(Item item) {
            return put(item.with(item.value(), true));
        }

        Stream<Item> matching(Step step) {
            return List.copyOf(items).stream()
                    .filter(item -> item.tool() == step.tool() && item.device().equals(step.device()));
        }
    }

    @Provide
    Arbitrary<List<Step>> steps() {
        return Combinators.combine(
                        Arbitraries.of(Action.class),
                        Arbitraries.integers().between(0, 23).map(i -> "A" + i),
                        Arbitraries.of(true, false),
                        Arbitraries.of("mill", "lathe"),
                        Arbitraries.integers().between(0, 2))
                .as(Step::new)
                .list()
                .ofMinSize(20)
                .ofMaxSize(80);
    }

    @Provide
    Arbitrary<Integer> capacities() {
        return Arbitraries.of(1, 2, 5, 30);
    }

    @Property(seed = "6", tries = 100)
    void behavesLikeAList(@ForAll("capacities") int capacity, @ForAll("steps") List<Step> steps) {
        Model model = new Model(capacity);
        AssetBuffer buffer = AssetBuffer.builder()
                .capacity(capacity)
                .evictRemovedFirst(false)
                .clock(Fixtures.CLOCK)
                .build();
        List<String> news = new ArrayList<>();
        buffer.subscribe(
                new AssetListener() {
                    @Override
                    public void onEvent(AssetEvent event) {
                        news.add(event.getKind() + " " + event.getAssetId());
                    }

                    @Override
                    public void onEvicted(Asset asset) {
                        news.add("EVICTED " + asset.getAssetId().orElseThrow());
                    }
                },
                Runnable::run);
        for (Step step : steps) {
            Item item =
                    new Item(step.id(), step.tool(), step.device(), step.value(), step.action() == Action.PUT_REMOVED);
            AssetQuery filter = AssetQuery.all().withAssetType(item.type()).withDeviceUuid(step.device());
            Optional<Item> old = model.find(step.id());
            switch (step.action()) {
                case PUT, PUT_REMOVED -> assertThat(buffer.put(item.asset())).isEqualTo(model.put(item));
                case UPDATE -> {
                    Optional<Item> edited = old.map(found -> found.with(step.value(), found.removed()));
                    assertThat(buffer.update(
                                    step.id(), asset -> edited.orElseThrow().asset()))
                            .isEqualTo(edited.map(model::put).orElse(false));
                }
                case REMOVE ->
                    assertThat(buffer.remove(step.id()))
                            .isEqualTo(old.map(model::remove).orElse(false));
                case REMOVE_ALL ->
                    assertThat(ids(buffer.removeAll(filter)))
                            .isEqualTo(model.matching(step)
                                    .filter(model::remove)
                                    .map(Item::id)
                                    .toList());
            }
            assertSame(Fixtures.everything(buffer), model.items.stream());
            assertSame(buffer.query(AssetQuery.all()), model.items.stream().filter(each -> !each.removed()));
            assertSame(
                    buffer.query(filter.withCount(2)),
                    model.matching(step).filter(each -> !each.removed()).limit(2));
            assertSame(buffer.query(filter.withRemovedIncluded(true)), model.matching(step));
            assertSame(
                    buffer.query(AssetQuery.ofIds(step.id(), "A2", "A1")),
                    Stream.of(step.id(), "A2", "A1").distinct().flatMap(id -> model.find(id).stream()));
            Map<String, Integer> counts = model.items.stream()
                    .filter(each -> !each.removed())
                    .collect(Collectors.toMap(Item::type, each -> 1, Integer::sum));
            assertThat(buffer.getCountsByType()).isEqualTo(counts);
            assertThat(buffer.getCount(item.type())).isEqualTo(counts.getOrDefault(item.type(), 0));
            assertThat(buffer.getCount())
                    .isEqualTo(counts.values().stream().mapToInt(count -> count).sum());
            assertThat(buffer.containsDevice("mill"))
                    .isEqualTo(
                            model.items.stream().anyMatch(each -> each.device().equals("mill")));
        }
        assertThat(news).isEqualTo(model.news);
    }

    private static void assertSame(List<Asset> assets, Stream<Item> items) {
        assertThat(assets.stream()
                        .<Asset>map(asset -> asset.toBuilder().hash(null).build())
                        .toList())
                .isEqualTo(items.map(Item::asset).toList());
    }
}
