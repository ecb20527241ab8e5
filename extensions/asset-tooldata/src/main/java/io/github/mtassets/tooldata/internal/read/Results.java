package io.github.mtassets.tooldata.internal.read;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.Position;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.report.Severity;
import io.github.mtassets.xml.AssetReadException;
import io.github.mtassets.xml.Limits;
import java.nio.charset.Charset;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes the assets and findings of one reading, and keeps them or hands them on. */
public final class Results {
    public static final Position START = Position.of(1, 1);

    private static final Pattern ASSET_PATH = Pattern.compile("assets\\[(\\d{1,9})]\\.?");

    private final Settings settings;
    private final Instant timestamp;
    private final @Nullable Consumer<? super Asset> assetSink;
    private final @Nullable Consumer<Finding> findingSink;
    private final List<Asset> assets = new ArrayList<>();
    private final List<Notes> places = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();
    private int count;
    private @Nullable ReadResult document;
    private UnaryOperator<Finding> wording = UnaryOperator.identity();

    private Results(
            Settings settings,
            Instant sourceTime,
            @Nullable Consumer<? super Asset> assetSink,
            @Nullable Consumer<Finding> findingSink) {
        this.settings = settings;
        this.timestamp = Objects.requireNonNullElse(settings.timestamp(), sourceTime);
        this.assetSink = assetSink;
        this.findingSink = findingSink;
    }

    public static Results collecting(Settings settings, Instant sourceTime) {
        return new Results(settings, sourceTime, null, null);
    }

    public static Results streaming(
            Settings settings, Instant sourceTime, Consumer<? super Asset> assets, Consumer<Finding> findings) {
        return new Results(
                settings,
                sourceTime,
                Objects.requireNonNull(assets, "assets"),
                Objects.requireNonNull(findings, "findings"));
    }

    public Limits limits() {
        return settings.limits();
    }

    public Charset encoding() {
        return settings.encoding();
    }

    /** Rewrites each finding from now on, as a workbook does to name the sheet and the cell. */
    public void reword(UnaryOperator<Finding> changed) {
        wording = changed;
    }

    /** Takes an MTConnect document, which keeps its header, positions and timestamps. */
    public void adopt(ReadResult read) {
        List<Asset> onDevices = read.getAssets().stream()
                .map(asset -> deviceUuid() == null || asset.getDeviceUuid().isPresent()
                        ? asset
                        : asset.toBuilder().deviceUuid(deviceUuid()).hash(null).build())
                .toList();
        read.getFindings().forEach(this::report);
        if (assetSink != null) {
            onDevices.forEach(assetSink);
        }
        document = deviceUuid() == null
                ? read
                : ReadResult.of(read.getDocument().toBuilder().assets(onDevices).build(), findings, read::getPosition);
    }

    public @Nullable String deviceUuid() {
        return settings.deviceUuid();
    }

    /** Whether assets are handed on, so that the limit on a whole document does not apply. */
    public boolean isStreaming() {
        return assetSink != null;
    }

    /** Gives the asset a timestamp and a device if it lacks them, and its findings its id and path. */
    public void add(Asset asset, Notes notes) {
        Asset.Builder<?> complete = asset.toBuilder();
        complete.timestamp(asset.getTimestamp().orElse(timestamp));
        complete.deviceUuid(asset.getDeviceUuid().orElse(settings.deviceUuid()));
        String path = "assets[" + count++ + "]";
        notes.findings().stream()
                .sorted(Comparator.comparing(finding -> finding.getPosition().orElse(START)))
                .forEach(finding -> report(finding.toBuilder()
                        .path(path)
                        .assetId(asset.getAssetId().orElse(null))
                        .build()));
        if (assetSink != null) {
            assetSink.accept(complete.build());
        } else {
            assets.add(complete.build());
            places.add(notes);
        }
    }

    /** Reports what concerns no asset. */
    public void warning(String ruleId, Position position, @Nullable String value, String message) {
        report(Notes.finding(ruleId, Severity.WARNING, position, value, message));
    }

    /** Reports what concerns no asset. */
    public void error(String ruleId, Position position, @Nullable String value, String message) {
        report(Notes.finding(ruleId, Severity.ERROR, position, value, message));
    }

    public void report(Finding found) {
        Finding finding = wording.apply(found);
        if (findingSink == null) {
            findings.add(finding);
        } else if (settings.strict()) {
            throw AssetReadException.ofFindings(List.of(finding));
        } else {
            findingSink.accept(finding);
        }
    }

    public ReadResult toReadResult() {
        if (settings.strict() && !findings.isEmpty()) {
            throw AssetReadException.ofFindings(findings);
        }
        if (document != null) {
            return document;
        }
        List<Notes> known = List.copyOf(places);
        return ReadResult.of(
                AssetDocument.of("mtassets", timestamp, assets), findings, path -> Optional.of(find(known, path)));
    }

    private static Position find(List<Notes> places, String path) {
        Matcher asset = ASSET_PATH.matcher(path);
        int index = asset.lookingAt() ? Integer.parseInt(asset.group(1)) : Integer.MAX_VALUE;
        return index < places.size() ? places.get(index).positionOf(path.substring(asset.end())) : START;
    }
}
