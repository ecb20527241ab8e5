package io.github.mtassets.agent.shdr;

import io.github.mtassets.model.internal.shape.ModelPath;
import io.github.mtassets.model.internal.text.Reading;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.internal.text.Times;
import io.github.mtassets.model.internal.version.ReadingRule;
import io.github.mtassets.model.report.Position;
import io.github.mtassets.xml.AssetReadException;
import io.github.mtassets.xml.AssetReader;
import io.github.mtassets.xml.AssetXml;
import io.github.mtassets.xml.Limits;
import java.io.IOException;
import java.time.Instant;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the times and bodies of commands, and reports what is wrong with a line. */
final class CommandParts {
    private static final Pattern RELATIVE_TIME = Pattern.compile("[\\d.]*+");

    private final MultilineInput input;
    private final Limits limits;
    private final AssetReader reader;
    private final Observer observer;

    CommandParts(MultilineInput input, Limits limits, Observer observer) {
        this.input = input;
        this.limits = limits;
        this.reader = AssetXml.reader().withLimits(limits).withBareAssetExpected(true);
        this.observer = observer;
    }

    AssetReader reader() {
        return reader;
    }

    /** The field itself or the block that it opens; null, and reported, if that is of no use. */
    @Nullable
    Body body(Command command, Fields.Field field, String assetId) throws IOException {
        if (!field.text().startsWith(Command.MULTILINE)) {
            return Body.of(field, command.line());
        }
        MultilineInput.Block block = input.read(command.line(), field.text(), this::isWellFormed);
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

    /** Empty if the line has no time of its own: a plain number counts from a start that the line does not give. */
    Optional<Instant> time(Command command) {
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
    boolean report(ShdrRule rule, Position position, @Nullable String assetId, String message) {
        observer.found(rule.finding(message)
                .position(position)
                .assetId(assetId == null || assetId.isEmpty() ? null : assetId)
                .build());
        return false;
    }
}
