package io.github.mtassets.opcua.internal.mapping;

import io.github.mtassets.model.Description;
import io.github.mtassets.model.internal.shape.Kind;
import io.github.mtassets.model.internal.shape.Malformed;
import io.github.mtassets.model.internal.shape.Member;
import io.github.mtassets.model.internal.shape.ModelPath;
import io.github.mtassets.model.internal.shape.Types;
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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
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

    VariableReader(List<Finding> findings, AssetReader xml) {
        this.findings = findings;
        this.xml = xml;
    }

    /** Whether a variable says, in either of the usual ways, that it holds nothing. */
    static boolean isUnset(NodeSpec variable) {
        StatusCode status = variable.value().statusCode();
        Object value = variable.value().value().value();
        return status.isBad()
                ? status.getValue() == StatusCodes.Bad_NoValue
                : value == null || (value instanceof DateTime time && time.getUtcTime() <= 0);
    }

    /** The slot for a variable; null, with a finding, if it is bad or is unset although it may not be. */
    @Nullable
    Object slot(NodeSpec variable, Member member, NodeSpec declaration, boolean mayBeUnset, ModelPath path) {
        Object value = usable(variable, mayBeUnset, path);
        if (value == null) {
            return null;
        }
        String text = Values.toText(value, declaration);
        if (text == null) {
            unreadable(variable, value, "which is no value of " + member.label(), path);
            return null;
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

    /** The statuses in a set of bits. The standard's type also allows an array of them. */
    @Nullable
    List<Status> statuses(NodeSpec variable, boolean mayBeUnset, ModelPath path) {
        Object value = usable(variable, mayBeUnset, path);
        if (value == null) {
            return null;
        }
        long bits = 0;
        for (Object part : value instanceof Object[] parts ? parts : new Object[] {value}) {
            if (!(part instanceof Number number) || part instanceof Double || part instanceof Float) {
                unreadable(variable, value, "but should hold the bits of a cutter status", path);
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
        }
        return statuses.isEmpty() ? null : List.copyOf(statuses);
    }

    /** The units that engineering units stand for: OTHER if we do not know them, and null if none are stated. */
    @Nullable
    Units units(NodeSpec variable, ModelPath path) {
        Object value = usable(variable, true, path);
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
            text = FileText.decode(content == null ? new byte[0] : content.bytes());
        } catch (UaException e) {
            findings.add(UaRule.UNREADABLE_FILE.at(
                    path,
                    "The file " + UaRule.describe(file) + " cannot be read: " + UaRule.nameOf(e.getStatusCode())));
            return null;
        } catch (CharacterCodingException e) {
            findings.add(UaRule.UNREADABLE_FILE.at(
                    path, "The file " + UaRule.describe(file) + " is not text in UTF-8 or UTF-16"));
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
        if (unset && mayBeUnset) {
            return null;
        }
        if (unset || status.isBad()) {
            String state = status.isBad() ? "has the status " + UaRule.nameOf(status) : "has no value";
            findings.add(UaRule.BAD_STATUS.at(
                    path, "The variable " + UaRule.describe(variable) + " " + state + ", so the field is left out"));
            return null;
        }
        if (status.isUncertain()) {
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
