package io.github.mtassets.opcua.internal.mapping;

import io.github.mtassets.model.Description;
import io.github.mtassets.model.internal.shape.Kind;
import io.github.mtassets.model.internal.shape.Malformed;
import io.github.mtassets.model.internal.shape.Member;
import io.github.mtassets.model.internal.shape.ModelPath;
import io.github.mtassets.model.internal.shape.Types;
import io.github.mtassets.model.internal.text.Decoding;
import io.github.mtassets.model.internal.text.Reading;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.measurement.Units;
import io.github.mtassets.model.node.TextNode;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.tool.Status;
import io.github.mtassets.opcua.internal.types.EngineeringUnits;
import io.github.mtassets.opcua.internal.types.Enumeration;
import io.github.mtassets.opcua.internal.types.FileContent;
import io.github.mtassets.opcua.internal.types.NodeSpec;
import io.github.mtassets.xml.AssetReadException;
import io.github.mtassets.xml.AssetReader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.structured.EUInformation;
import org.jspecify.annotations.Nullable;

/** Reads the values of standard variables, and reports those that cannot be used. */
final class VariableReader {
    private final List<Finding> findings;
    private final AssetReader xml;
    private boolean inDoubt;

    VariableReader(List<Finding> findings, AssetReader xml) {
        this.findings = findings;
        this.xml = xml;
    }

    /** Whether something that bears on use is uncertain, or was lost without a trace in the asset. */
    boolean isInDoubt() {
        return inDoubt;
    }

    private void doubt(ModelPath path) {
        inDoubt |= Doubts.bearsOnUse(path);
    }

    /** Whether a variable says, in either of the usual ways, that it holds nothing. */
    static boolean isUnset(NodeSpec variable) {
        StatusCode status = variable.value().statusCode();
        Object value = variable.value().value().value();
        return status.isBad()
                ? status.getValue() == StatusCodes.Bad_NoValue
                : value == null || (value instanceof DateTime time && time.getUtcTime() <= 0);
    }

    /** The slot for a variable, with a finding if it is bad or is unset although it may not be. */
    @Nullable
    Object slot(NodeSpec variable, Member member, NodeSpec declaration, boolean mayBeUnset, ModelPath path) {
        Object value = usable(variable, mayBeUnset, path);
        if (value == null) {
            StatusCode status = variable.value().statusCode();
            // The standard has no value for a place such as the spindle.
            boolean absent = isUnset(variable)
                    && (mayBeUnset || !status.isBad() || path.toString().contains(".location."));
            return absent ? null : lost(member, UaRule.nameOf(status), path);
        }
        String text = VariableValues.toText(value, declaration);
        if (text == null) {
            unreadable(variable, value, "which is no value of " + member.label(), path);
            return lost(member, "unreadable", path);
        }
        if (member.kind() == Kind.ELEMENT) {
            return Description.of(text);
        }
        if (text.isEmpty() && value instanceof String[]) {
            return null;
        }
        Reading reading = new Reading();
        Object slot = member.type().parse(text, reading);
        if (slot instanceof Malformed) {
            unreadable(variable, value, "but should hold " + reading.expected(), path);
        }
        return slot;
    }

    /** The text of a variable that may be unset. */
    Optional<String> text(NodeSpec variable, ModelPath path) {
        if (usable(variable, true, path) == null && !isUnset(variable)) {
            doubt(path);
        }
        return variable.text();
    }

    /** An absent limit would be no limit, so a number or a flag that cannot be had is malformed instead. */
    private @Nullable Object lost(Member member, String why, ModelPath path) {
        if (member.kind().canBeMalformed() && member.kind() != Kind.TIME) {
            return new Malformed(why);
        }
        doubt(path);
        return null;
    }

    /** The statuses in a set of bits. The standard's type also allows an array of them. */
    @Nullable
    List<Status> statuses(NodeSpec variable, boolean mayBeUnset, ModelPath path) {
        Object value = usable(variable, mayBeUnset, path);
        if (value == null) {
            if (variable.value().statusCode().isBad() && !(mayBeUnset && isUnset(variable))) {
                doubt(path);
            }
            return null;
        }
        long bits = 0;
        for (Object part : value instanceof Object[] parts ? parts : new Object[] {value}) {
            if (!(part instanceof Number number) || part instanceof Double || part instanceof Float) {
                unreadable(variable, value, "but should hold the bits of a cutter status", path);
                doubt(path);
                return null;
            }
            bits |= number.longValue();
        }
        List<Status> statuses = new ArrayList<>();
        for (int bit : Enumeration.CUTTER_STATUS.fields().keySet()) {
            if ((bits & bit) != 0) {
                statuses.add(Status.of(Objects.requireNonNull(Enumeration.CUTTER_STATUS.termOf(bit))));
                bits &= ~(long) bit;
            }
        }
        if (bits != 0) {
            unreadable(variable, value, "of which " + Long.toUnsignedString(bits) + " stands for no status", path);
            doubt(path);
        }
        return statuses.isEmpty() ? null : List.copyOf(statuses);
    }

    /** The units that engineering units stand for: OTHER if we do not know them, and null if none are stated. */
    @Nullable
    Units units(NodeSpec variable, ModelPath path) {
        Object value = usable(variable, true, path);
        if (value == null && !isUnset(variable)) {
            doubt(path);
            return Units.of("OTHER");
        }
        Units units = value instanceof EUInformation information
                ? EngineeringUnits.unitsOf(information).orElse(null)
                : null;
        if (value != null && units == null) {
            unreadable(
                    variable,
                    value instanceof EUInformation information ? "unit id " + information.getUnitId() : value,
                    "which names no unit of a measurement",
                    path);
            return Units.of("OTHER");
        }
        return units;
    }

    /** The text or markup of a file. Markup that is not well-formed is kept as text. */
    @Nullable
    Object content(NodeSpec file, ModelPath path) {
        FileContent content = file.file();
        String text;
        try {
            text = Decoding.text(content == null ? new byte[0] : content.bytes(), StandardCharsets.UTF_8);
        } catch (UaException e) {
            findings.add(UaRule.UNREADABLE_FILE.at(
                    path,
                    "The file " + UaRule.describe(file) + " cannot be read: " + UaRule.nameOf(e.getStatusCode())));
            doubt(path);
            return null;
        } catch (CharacterCodingException e) {
            findings.add(UaRule.UNREADABLE_FILE.at(
                    path, "The file " + UaRule.describe(file) + " is not text in UTF-8 or UTF-16"));
            doubt(path);
            return null;
        }
        boolean markup = file.child("MimeType")
                .flatMap(NodeSpec::text)
                .map(type -> type.contains("xml"))
                .orElseGet(() -> Text.stripBlanks(text).startsWith("<"));
        if (markup) {
            try {
                return Types.CONTENT.pack(FileText.parse(text, xml));
            } catch (AssetReadException e) {
                findings.add(UaRule.UNREADABLE_FILE.at(
                        path, "The file " + UaRule.describe(file) + " is kept as text: " + e.getProblem()));
            }
        }
        return text.isEmpty() ? null : Types.CONTENT.pack(List.of(TextNode.of(text)));
    }

    private @Nullable Object usable(NodeSpec variable, boolean mayBeUnset, ModelPath path) {
        StatusCode status = variable.value().statusCode();
        boolean unset = isUnset(variable);
        if (unset && status.isUncertain()) {
            doubt(path);
        }
        if (unset && mayBeUnset) {
            return null;
        }
        if (unset || status.isBad()) {
            String state = status.isBad() ? "has the status " + UaRule.nameOf(status) : "has no value";
            findings.add(UaRule.BAD_STATUS.at(path, "The variable " + UaRule.describe(variable) + " " + state));
            return null;
        }
        if (status.isUncertain()) {
            doubt(path);
            findings.add(UaRule.UNCERTAIN_STATUS.at(
                    path,
                    "The variable " + UaRule.describe(variable) + " has the status " + UaRule.nameOf(status)
                            + "; its value is taken as it is"));
        }
        return variable.value().value().value();
    }

    private void unreadable(NodeSpec variable, Object value, String problem, ModelPath path) {
        String text = value instanceof Object[] items ? Arrays.toString(items) : value.toString();
        findings.add(UaRule.UNREADABLE_VALUE
                .at(path, "The variable " + UaRule.describe(variable) + " holds " + Text.quote(text) + ", " + problem)
                .toBuilder()
                .value(text)
                .build());
    }
}
