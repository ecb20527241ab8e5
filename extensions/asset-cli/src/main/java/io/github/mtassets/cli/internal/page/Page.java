package io.github.mtassets.cli.internal.page;

import static io.github.mtassets.cli.internal.page.Tag.fragment;
import static io.github.mtassets.cli.internal.page.Tag.tag;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.mtassets.agent.internal.Digests;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.shop.Shop;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.validation.AssetValidator;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One HTML page about the tools of a shop. It holds its own styles and script, and its policy forbids all others. The
 * same assets give the same page, as no clock is read.
 *
 * @param settings gives an empty shop with the settings of its machines
 * @param inch whether sizes are in inches until the reader chooses
 */
public record Page(AssetValidator validator, Supplier<Shop.Builder> settings, boolean inch) {
    private static final int MOST_NAMED = 3;

    private static final String STYLE = resource("page.css");
    private static final String SHAPES = resource("shapes.svg");
    private static final String SCRIPT = resource("page.js");
    private static final String LIVE_SCRIPT = SCRIPT + resource("live.js");

    /** Hands over the page as a file, piece by piece. */
    public void write(List<Source> sources, Function<CuttingTool, Past> pasts, Consumer<String> out) {
        write(new ShownShop(sources, validator, settings.get(), pasts, false), null, out);
    }

    /** A page that has a service asks its own address for news. */
    void write(ShownShop shop, @Nullable Service service, Consumer<String> out) {
        boolean live = service != null;
        String title = title(shop.machines().stream().map(ShownMachine::device).toList());
        Tag main = tag("main")
                .add(service == null ? fragment() : service.warning(), heading(title, shop, live))
                .addIf(hasAttention(shop), () -> AttentionList.of(shop))
                .addIf(shop.machines().size() > 1 || shop.isOverview(), () -> MachineCards.of(shop));
        Tag sheets = tag("div").with("id", "sheets");
        if (!shop.isOverview()) {
            main.addLater(shop.machines().stream().map(machine -> MachineSection.of(machine, shop.holders(machine))))
                    .addIf(!shop.tools().isEmpty(), () -> ToolRows.of(shop));
            sheets.addLater(shop.tools().stream().map(ToolSheet::of));
        }
        main.addIf(!shop.stock().isEmpty(), () -> MaterialList.of(shop.stock())).add(OtherAssets.of(shop));
        Tag body = tag("body")
                .trusted(SHAPES)
                // The style sheet can tell from these what to show in all that follows them.
                .add(unit("mm", !inch), unit("inch", inch), dialog(live), sheets)
                .add(toolbar(shop, service), main)
                .add(tag("script").with("type", "module").trusted(live ? LIVE_SCRIPT : SCRIPT));
        fragment()
                .trusted("<!DOCTYPE html>\n")
                .add(tag("html").with("lang", "en").add(head(title, live), body))
                .trusted("\n")
                .writeTo(out);
    }

    private static boolean hasAttention(ShownShop shop) {
        return !shop.tools().isEmpty() || shop.machines().stream().anyMatch(ShownMachine::isSilent);
    }

    static String policy(boolean live) {
        return "default-src 'none'; style-src " + allowed(STYLE) + "; script-src "
                + allowed(live ? LIVE_SCRIPT : SCRIPT) + (live ? "; connect-src 'self'" : "")
                + "; img-src data:; base-uri 'none'; form-action 'none'";
    }

    private static String allowed(String source) {
        return "'sha256-" + Base64.getEncoder().encodeToString(Digests.sha256().digest(source.getBytes(UTF_8))) + "'";
    }

    private static Tag head(String title, boolean live) {
        return tag("head")
                .add(tag("meta").with("charset", "utf-8"))
                .add(tag("meta").with("http-equiv", "Content-Security-Policy").with("content", policy(live)))
                .add(tag("meta").with("name", "viewport").with("content", "width=device-width, initial-scale=1"))
                // Without an icon of its own, a browser would ask the server for one.
                .add(tag("link").with("rel", "icon").with("href", "data:,"))
                .add(tag("title").text(title), tag("style").trusted(STYLE));
    }

    private static String title(List<String> devices) {
        if (devices.isEmpty() || devices.contains("")) {
            return "Tools";
        }
        return "Tools of "
                + (devices.size() > 2
                        ? Parts.count(devices.size(), "machine")
                        : devices.stream().map(Text::brief).collect(Collectors.joining(" and ")));
    }

    private static Tag toolbar(ShownShop shop, @Nullable Service service) {
        List<ShownMachine> machines = shop.machines();
        Tag links = tag("nav")
                .with("aria-label", "Sections")
                .addIf(
                        service != null && service.part() == Service.Part.MACHINE,
                        () -> tag("a").with("href", "./").text("All machines"))
                .addIf(hasAttention(shop), () -> link("attention", "Attention"))
                .addIf(machines.size() > 1, () -> link("machines", "Machines"))
                .addIf(
                        machines.size() == 1 && !shop.isOverview(),
                        () -> link(
                                machines.get(0).id(),
                                Tag.shortened(machines.get(0).name(), 24)))
                .addIf(!shop.tools().isEmpty() && !shop.isOverview(), () -> link("tools", "All tools"))
                .addIf(!shop.stock().isEmpty(), () -> link("material", "Material"));
        Tag units = tag("div", "units")
                .add(Stream.of("mm", "inch")
                        .map(name -> tag("label").with("for", name).text(name)));
        return tag("header")
                .addIf(service != null, Page::alert)
                .add(tag("div", "toolbar")
                        .add(links)
                        .add(service == null ? fragment() : tag("span", "pulse").text(service.pulse(machines)))
                        .add(units));
    }

    private static Tag link(String id, String words) {
        return tag("a").with("id", "to-" + id).with("href", "#" + id).text(words);
    }

    private static Tag unit(String name, boolean chosen) {
        Tag input = tag("input").with("type", "radio").with("name", "units").with("id", name);
        return chosen ? input.with("checked", "") : input;
    }

    /** The script writes here when the page is out of date. */
    private static Tag alert() {
        return tag("p", "alert").with("role", "alert");
    }

    private static Tag dialog(boolean live) {
        return tag("dialog")
                .with("aria-label", "Tool")
                .addIf(live, Page::alert)
                .add(tag("button", "close").with("id", "close").text("Close"), tag("article"));
    }

    private static Tag heading(String title, ShownShop shop, boolean live) {
        List<String> names = shop.names();
        String from = names.size() > MOST_NAMED
                ? Parts.count(names.size(), "input")
                : names.stream().map(name -> Tag.shortened(name, 120)).collect(Collectors.joining(", "));
        Tag origin = tag("p", "note")
                .text(
                        shop.tools().isEmpty()
                                ? (live ? "No cutting tools yet; the server waits for them" : "No cutting tools")
                                : Parts.count(shop.tools().size(), "tool"))
                .text(from.isEmpty() ? "" : " in " + from)
                .add(
                        shop
                                .assets()
                                .flatMap(asset -> asset.getTimestamp().stream())
                                .max(Comparator.naturalOrder())
                                .stream()
                                .map(newest ->
                                        fragment().text(" · last change ").add(Parts.time(newest))))
                .text(
                        shop.replaced() == 0
                                ? ""
                                : " · " + Parts.count(shop.replaced(), "other version") + " of a tool not shown")
                .addIf(live, () -> tag("noscript").text(" · Scripts are off, so reload the page to see changes."));
        return tag("div", "heading")
                .with("id", "heading")
                .add(tag("div").add(tag("h1").text(title), origin), Mark.tally(shop.tools(), "tally"));
    }

    private static String resource(String name) {
        try (InputStream bytes = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
            // A browser takes the hash of a style or script with its line ends made plain.
            return new String(bytes.readAllBytes(), UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
