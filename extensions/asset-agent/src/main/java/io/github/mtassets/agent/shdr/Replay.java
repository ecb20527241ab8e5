package io.github.mtassets.agent.shdr;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.AssetQuery;
import io.github.mtassets.agent.AssetRefusedException;
import io.github.mtassets.agent.internal.Gathering;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.Position;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.xml.AssetReadException;
import io.github.mtassets.xml.Limits;
import java.io.IOException;
import java.util.List;
import java.util.function.UnaryOperator;

/** Carries out the asset commands of one log or connection on a buffer. A bad line gives a finding and nothing else. */
final class Replay {
    private final Blocks input;
    private final AssetBuffer buffer;
    private final Devices devices;
    private final Limits limits;
    private final CommandParts parts;
    private final Observer observer;

    Replay(LineReader lines, AssetBuffer buffer, Devices devices, Limits limits, Observer observer) {
        this.input = new Blocks(lines, Math.min(limits.getMaxAssetSize(), Integer.MAX_VALUE / 2));
        this.buffer = buffer;
        this.devices = devices;
        this.limits = limits;
        this.parts = new CommandParts(input, limits, observer);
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
                    parts.report(
                            ShdrRule.LINE,
                            line.at(0),
                            null,
                            "An asset command must be the second field of its line, after a timestamp or an empty field");
                }
            } else if (line.tooLong()) {
                parts.report(
                        ShdrRule.LINE,
                        line.at(0),
                        null,
                        "The line is longer than the limit of " + limits.getMaxAssetSize() + " characters");
            } else if (connection && !line.ended()) {
                parts.report(ShdrRule.LINE, line.at(0), null, "The connection ended in the middle of the line");
            } else if (apply(command)) {
                changes++;
            }
        }
        return changes;
    }

    private boolean apply(Command command) throws IOException {
        Fields.Field first = command.rest().next();
        if (command.line().raw() && first.text().chars().anyMatch(c -> c >= 0x80)) {
            return parts.report(
                    ShdrRule.LINE, first.position(), null, "The field " + Text.quote(first.text()) + " is not UTF-8");
        }
        String assetId = devices.expand(command, Text.strip(first.text()));
        if (assetId.isEmpty()
                && command.name() != Command.Name.REMOVE_ALL_ASSETS
                && command.name() != Command.Name.ASSET) {
            return parts.report(
                    ShdrRule.LINE, first.position(), null, command.name().word() + " needs an asset's id");
        }
        try {
            return switch (command.name()) {
                case ASSET -> store(command, assetId);
                case UPDATE_ASSET -> new Updates(parts, buffer, observer).update(command, assetId);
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
        return !parts.time(command)
                .map(time -> buffer.removeAll(query, time))
                .orElseGet(() -> buffer.removeAll(query))
                .isEmpty();
    }

    private boolean store(Command command, String assetId) throws IOException {
        Fields.Field type = command.rest().next();
        Fields.Field xml = command.rest().nextXml(false);
        if (xml.text().isEmpty() || type.text().startsWith("<")) {
            return parts.report(
                    ShdrRule.LINE,
                    command.line().at(0),
                    assetId,
                    "@ASSET@ needs three fields: the id, the type and the XML");
        }
        Body body = parts.body(command, xml, assetId);
        if (body == null) {
            return false;
        }
        UnaryOperator<Position> toLog = body.toLog();
        ReadResult read;
        try {
            read = body.read(parts.reader());
        } catch (AssetReadException e) {
            return parts.report(ShdrRule.BODY, toLog.apply(e.getPosition()), assetId, e.getProblem());
        }
        if (read.getAssets().size() != 1) {
            return parts.report(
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
        parts.time(command).ifPresent(builder::timestamp);
        devices.uuidOf(command).ifPresent(builder::deviceUuid);
        return builder.build();
    }
}
