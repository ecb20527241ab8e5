package io.github.mtassets.cli.internal.cells;

import io.github.mtassets.model.internal.place.Seat;
import io.github.mtassets.model.internal.text.Decimals;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.CuttingToolAsset;
import io.github.mtassets.model.tool.Location;
import io.github.mtassets.model.tool.Readiness;
import io.github.mtassets.model.tool.Status;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The cells of a tool's row. The empty string stands for a value that the tool does not have. */
public final class ToolCells {
    /** In the place of a value that is there but cannot be read. */
    public static final String UNREADABLE = "?";

    private static final int MOST_DECIMALS = 4;
    private static final Pattern BLANKS = Pattern.compile("[\\s\\h]++");

    private ToolCells() {}

    public static String name(CuttingTool tool) {
        return tool.getAssetId().or(tool::getToolId).orElse("");
    }

    public static String place(CuttingTool tool) {
        return tool.getLocation()
                .map(location -> (area(location) + " " + Seat.number(location) + overlaps(location)).strip())
                .orElse("");
    }

    /** A magazine's bare number would read like a count of pots. */
    private static String area(Location location) {
        return (location.getToolMagazine().filter(Decimals::isInteger).isPresent() ? "MAGAZINE " : "")
                + Seat.area(location);
    }

    private static String overlaps(Location location) {
        int negative = location.getNegativeOverlap().orElse(0);
        int positive = location.getPositiveOverlap().orElse(0);
        if (!Seat.hasSoundOverlaps(location)) {
            return " (" + UNREADABLE + ")";
        }
        return negative == 0 && positive == 0 ? "" : " (-" + negative + "/+" + positive + ")";
    }

    /** The tool's own statuses, and any of an item that stops the tool from cutting. */
    public static String status(CuttingTool tool) {
        Stream<String> own = tool.getStatuses().stream().map(Status::getName);
        Stream<String> ofItems = Stream.of(Status.BROKEN, Status.EXPIRED)
                .filter(status -> !tool.hasStatus(status) && anyItemIs(tool, status))
                .map(status -> "item:" + status);
        return Stream.of(tool.isRemoved() ? Stream.of("(removed)") : Stream.<String>empty(), own, ofItems)
                .flatMap(Function.identity())
                .distinct()
                .collect(Collectors.joining(" "));
    }

    private static boolean anyItemIs(CuttingTool tool, Status status) {
        return tool.getCuttingItems().stream()
                .flatMap(item -> item.getCutterStatus().stream())
                .anyMatch(all -> all.contains(status));
    }

    public static Colour colour(Readiness readiness) {
        return readiness.isReady() ? Colour.GREEN : readiness.isUnusable() ? Colour.RED : Colour.YELLOW;
    }

    public static Colour statusColour(CuttingTool tool) {
        return Stream.of(Status.BROKEN, Status.EXPIRED)
                        .anyMatch(status -> tool.hasStatus(status) || anyItemIs(tool, status))
                ? Colour.RED
                : Colour.NONE;
    }

    /** The tool's own, or else that of its first item to have one, where some controls keep the tool's name. */
    public static String description(CuttingToolAsset tool) {
        return Stream.concat(
                        tool.getDescription().stream(),
                        tool.getCuttingItems().stream().flatMap(item -> item.getDescription().stream()))
                .map(description -> BLANKS.matcher(description.getText()).replaceAll(" "))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    public static String number(BigDecimal number) {
        BigDecimal rounded =
                number.scale() > MOST_DECIMALS ? number.setScale(MOST_DECIMALS, RoundingMode.HALF_EVEN) : number;
        return Decimals.print(rounded.stripTrailingZeros());
    }
}
