package io.github.mtassets.agent.shdr;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.AssetQuery;
import io.github.mtassets.agent.AssetRefusedException;
import io.github.mtassets.agent.internal.Gathering;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.internal.shape.ModelPath;
import io.github.mtassets.model.internal.text.Reading;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.internal.text.Times;
import io.github.mtassets.model.internal.version.ReadingRule;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.Position;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.tool.CuttingToolAsset;
import io.github.mtassets.model.tool.CuttingToolLifeCycle;
import io.github.mtassets.xml.AssetReadException;
import io.github.mtassets.xml.AssetReader;
import io.github.mtassets.xml.AssetXml;
import io.github.mtassets.xml.Limits;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Carries out the asset commands of one log or connection on a buffer. A bad line gives a finding and nothing else. */
final class Replay {
    private static final Pattern RELATIVE_TIME = Pattern.compile("[\\d.]*+");

    private final Blocks input;
    private final AssetBuffer buffer;
    private final Devices devices;
    private final Limits limits;
    private final AssetReader reader;
    private final Observer observer;

    Replay(LineReader lines, AssetBuffer buffer, Devices devices, Limits limits, Observer observer) {
        this.input = new Blocks(lines, Math.min(limits.getMaxAssetSize(), Integer.MAX_VALUE / 2));
        this.buffer = buffer;
        this.devices = devices;
        this.limits = limits;
        this.reader = AssetXml.reader().withLimits(limits).withBareAssetExpected(true);
        this.observer = observer;
    }

    /**
     * Returns how many commands changed the buffer.
     *
     * @param connection whether a last line without a line break was cut off, so that its id may be another asset's
     */
    long run(boolean connection) throws IOException {
        long changes = 0;
        for (Line line = input.next(); line != null; line = input.next()) {
            Command command = Command.of(line);
            if (command == null) {
                devices.follow(line);
                if (Command.isMisplacedIn(line)) {
                    report(
                            ShdrRule.LINE,
                            line.at(0),
                            null,
                            "An asset command must be the second field of its line, after a timestamp or an empty field");
                }
            } else if (line.tooLong()) {
                report(
                        ShdrRule.LINE,
                        line.at(0),
                        null,
                        "The line is longer than the limit of " + limits.getMaxAssetSize() + " characters");
            } else if (connection && !line.ended()) {
                report(ShdrRule.LINE, line.at(0), null, "The connection ended in the middle of the line");
            } else if (apply(command)) {
                changes++;
            }
        }
        return changes;
    }

    private boolean apply(Command command) throws IOException {
        Fields.Field first = command.rest().next();
        if (command.line().raw() && first.text().chars().anyMatch(c -> c >= 0x80)) {
            return report(
                    ShdrRule.LINE, first.position(), null, "The field " + Text.quote(first.text()) + " is not UTF-8");
        }
        String assetId = devices.expand(command, Text.strip(first.text()));
        if (assetId.isEmpty()
                && command.name() != Command.Name.REMOVE_ALL_ASSETS
                && command.name() != Command.Name.ASSET) {
            return report(ShdrRule.LINE, first.position(), null, command.name().word() + " needs an asset's id");
        }
        try {
            return switch (command.name()) {
                case ASSET -> store(command, assetId);
                case UPDATE_ASSET -> update(command, assetId);
                case REMOVE_ASSET -> remove(command, AssetQuery.ofIds(assetId));
                case REMOVE_ALL_ASSETS ->
                    remove(command, devices.allOf(command, first.text().isEmpty() ? null : first.text(), buffer));
            };
        } catch (AssetRefusedException e) {
            e.getFindings()
                    .forEach(finding -> observer.found(finding.toBuilder()
                            .path(null)
                            .position(command.line().at(0))
                            .build()));
            return false;
        }
    }

    private boolean remove(Command command, AssetQuery query) {
        return !time(command)
                .map(time -> buffer.removeAll(query, time))
                .orElseGet(() -> buffer.removeAll(query))
                .isEmpty();
    }

    private boolean store(Command command, String assetId) throws IOException {
        Fields.Field type = command.rest().next();
        Fields.Field xml = command.rest().nextXml(false);
        if (xml.text().isEmpty() || type.text().startsWith("<")) {
            return report(
                    ShdrRule.LINE,
                    command.line().at(0),
                    assetId,
                    "@ASSET@ needs three fields: the id, the type and the XML");
        }
        Body body = body(command, xml, assetId);
        if (body == null) {
            return false;
        }
        UnaryOperator<Position> toLog = body.toLog();
        ReadResult read;
        try {
            read = body.read(reader);
        } catch (AssetReadException e) {
            return report(ShdrRule.BODY, toLog.apply(e.getPosition()), assetId, e.getProblem());
        }
        if (read.getAssets().size() != 1) {
            return report(
                    ShdrRule.BODY,
                    xml.position(),
                    assetId,
                    "The XML must hold one asset, not " + read.getAssets().size());
        }
        Asset.Builder<?> builder = read.getAssets().get(0).toBuilder();
        if (!assetId.isEmpty()) {
            builder.assetId(assetId);
        }
        Asset asset = stamp(command, builder);
        boolean changed = buffer.put(asset);
        String storedId = asset.getAssetId().orElseThrow();
        devices.noteSender(command, storedId);
        devices.forgetEvicted(buffer);
        List<Finding> findings = read.getFindings().stream()
                .map(finding -> finding.toBuilder()
                        .assetId(storedId)
                        .path(Gathering.indexOf(finding.getPath()) < 0 ? null : Gathering.inAsset(finding.getPath()))
                        .position(finding.getPosition().map(toLog).orElse(xml.position()))
                        .build())
                .toList();
        observer.stored(
                asset,
                findings,
                path -> read.getPosition(Gathering.inDocument(0, path)).map(toLog));
        return changed;
    }

    private Asset stamp(Command command, Asset.Builder<?> builder) {
        time(command).ifPresent(builder::timestamp);
        devices.uuidOf(command).ifPresent(builder::deviceUuid);
        return builder.build();
    }

    /** The field itself or the block that it opens; null, and reported, if that is of no use. */
    private @Nullable Body body(Command command, Fields.Field field, String assetId) throws IOException {
        if (!field.text().startsWith(Command.MULTILINE)) {
            return Body.of(field, command.line());
        }
        Blocks.Block block = input.read(command.line(), field.text(), this::isWellFormed);
        Body body = block.body();
        if (body == null) {
            report(
                    ShdrRule.LINE,
                    field.position(),
                    assetId,
                    "The block is larger than the limit of " + limits.getMaxAssetSize() + " characters");
        } else if (!block.closed()) {
            report(
                    ShdrRule.LINE,
                    field.position(),
                    assetId,
                    "The block is not closed by a line " + Text.quote(field.text()));
            return isWellFormed(body) ? body : null;
        }
        return body;
    }

    private boolean isWellFormed(Body body) {
        try {
            body.read(reader);
            return true;
        } catch (AssetReadException e) {
            return false;
        }
    }

    /** A key and its text, or an element, whose key is null. */
    private record Change(@Nullable String key, String text, Position position) {}

    private boolean update(Command command, String assetId) throws IOException {
        List<Change> changes = changes(command, assetId);
        if (changes.isEmpty()) {
            return false;
        }
        if (buffer.get(assetId, CuttingToolAsset.class)
                .flatMap(CuttingToolAsset::getLifeCycle)
                .isEmpty()) {
            return report(
                    ShdrRule.UPDATE,
                    command.line().at(0),
                    assetId,
                    "There is no cutting tool of this id, with a life cycle, to update");
        }
        // The observer is the caller's code, so it is told after the update has let go of the buffer.
        List<Runnable> news = new ArrayList<>();
        Optional<Instant> time = time(command);
        boolean changed = buffer.update(assetId, CuttingToolAsset.class, tool -> {
            CuttingToolLifeCycle before = tool.getLifeCycle().orElse(null);
            if (before == null) {
                return tool;
            }
            ToolUpdate update = new ToolUpdate(before, reader);
            changes.forEach(change -> news.add(apply(change, update, assetId)));
            return update.lifeCycle().equals(before)
                    ? tool
                    : tool.toBuilder()
                            .lifeCycle(update.lifeCycle())
                            .timestamp(time.orElse(null))
                            .build();
        });
        news.forEach(Runnable::run);
        return changed;
    }

    private Runnable apply(Change change, ToolUpdate update, String assetId) {
        Optional<ToolUpdate.Edit> edit;
        try {
            edit = change.key() == null
                    ? update.setElement(change.text())
                    : update.setText(change.key(), change.text());
        } catch (AssetReadException e) {
            return () -> report(ShdrRule.BODY, change.position(), assetId, e.getProblem());
        }
        if (edit.isEmpty()) {
            String what = Text.quote(change.key() == null ? change.text() : change.key());
            return () -> report(
                    ShdrRule.UPDATE,
                    change.position(),
                    assetId,
                    what + " matches nothing in the tool, and an update cannot add to it");
        }
        List<Finding> findings = edit.get().findings().stream()
                .map(finding -> finding.toBuilder()
                        .assetId(assetId)
                        .position(change.position())
                        .build())
                .toList();
        return () -> observer.replaced(assetId, edit.get().path(), change.position(), findings);
    }

    private List<Change> changes(Command command, String assetId) throws IOException {
        List<Change> changes = new ArrayList<>();
        Fields fields = command.rest();
        boolean empty = true;
        while (fields.hasNext()) {
            Fields.Field field = fields.nextXml(true);
            empty &= field.text().isEmpty();
            if (field.text().startsWith("<") || field.text().startsWith(Command.MULTILINE)) {
                Body body = body(command, field, assetId);
                if (body != null && !body.isDecoded()) {
                    report(ShdrRule.LINE, field.position(), assetId, "The XML is not UTF-8");
                } else if (body != null) {
                    changes.add(new Change(null, body.text(), body.toLog().apply(Position.of(1, 1))));
                }
            } else if (!field.text().isEmpty()
                    && (!fields.hasNext() || command.line().raw())) {
                report(
                        ShdrRule.LINE,
                        field.position(),
                        assetId,
                        command.line().raw()
                                ? "The line is not UTF-8"
                                : "The key " + Text.quote(field.text()) + " has no value");
                break;
            } else if (!field.text().isEmpty()) {
                Fields.Field value = fields.next();
                changes.add(new Change(field.text(), value.text(), value.position()));
            }
        }
        if (empty) {
            report(
                    ShdrRule.LINE,
                    command.line().at(0),
                    assetId,
                    "@UPDATE_ASSET@ needs keys and values, or XML elements, after the id");
        }
        return changes;
    }

    /** Empty if the line has no time of its own: a plain number counts from a start that the line does not give. */
    private Optional<Instant> time(Command command) {
        String field = Text.strip(command.time().text());
        String text = field.indexOf('@') < 0 ? field : field.substring(0, field.indexOf('@'));
        if (RELATIVE_TIME.matcher(text).matches()) {
            return Optional.empty();
        }
        Reading reading = new Reading();
        Instant time = Times.parse(text, Times.Use.TIMESTAMP, reading);
        if (time == null) {
            report(
                    ShdrRule.TIMESTAMP,
                    command.time().position(),
                    null,
                    Text.quote(text) + " is not a time such as 2024-05-11T13:55:22Z, so the line counts as undated");
        } else if (reading.zone() != null) {
            String treatment = reading.zone() == Reading.Zone.MISSING
                    ? " has no zone, and is taken as UTC"
                    : " is not in UTC, and is converted";
            observer.found(ReadingRule.TIMESTAMP_ZONE
                    .finding(ModelPath.ROOT, "The line's time " + Text.quote(text) + treatment)
                    .value(text)
                    .position(command.time().position())
                    .build());
        }
        return Optional.ofNullable(time);
    }

    /** Returns false, since a line that is reported has changed nothing. */
    private boolean report(ShdrRule rule, Position position, @Nullable String assetId, String message) {
        observer.found(rule.finding(message)
                .position(position)
                .assetId(assetId == null || assetId.isEmpty() ? null : assetId)
                .build());
        return false;
    }
}
