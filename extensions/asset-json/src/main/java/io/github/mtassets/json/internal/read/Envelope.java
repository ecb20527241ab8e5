package io.github.mtassets.json.internal.read;

import io.github.mtassets.json.internal.form.Form;
import io.github.mtassets.json.internal.form.Keys;
import io.github.mtassets.json.internal.text.JsonValue;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.internal.version.ReadingRule;
import io.github.mtassets.model.report.Position;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** All that a document holds beside its assets. A bare asset is the only member of one that is not a document. */
final class Envelope {
    private static final Pattern VERSION = Pattern.compile("(\\d{1,4}\\.\\d{1,4})[\\d.]*+");

    private final Faults faults;
    private final Tokens.Usage usage = new Tokens.Usage();
    private JsonValue members = JsonValue.object();
    private final JsonValue listAttributes = JsonValue.object();
    private @Nullable JsonValue header;
    private @Nullable String version;
    private @Nullable Position documentPosition;
    private @Nullable Position listPosition;
    private boolean delivered;
    private long partsTaken;
    private long partsToPass;

    Envelope(Faults faults) {
        this.faults = faults;
    }

    /**
     * Reads up to the first asset. The version has to be known before that asset is read, so this goes on to the end if
     * neither it nor the header has come by then, as with agents that sort their keys.
     */
    void readAhead(Parts parts) throws IOException {
        for (Parts.Part part = parts.next(); part != Parts.Part.END; part = parts.next()) {
            if (part == Parts.Part.ASSET || part == Parts.Part.STRAY_TEXT) {
                if (version != null || header != null) {
                    break;
                }
                parts.skip();
            } else if (part == Parts.Part.MEMBER && documentPosition == null && isOtherDocument(parts.key())) {
                // Its name is enough to refuse it by, however large it is.
                members = JsonValue.object()
                        .add(JsonValue.object().under(parts.key()).at(parts.position()));
                break;
            } else {
                take(part, parts);
            }
        }
        partsToPass = partsTaken;
    }

    private static boolean isOtherDocument(String key) {
        return key.equals("MTConnectStreams") || key.equals("MTConnectDevices");
    }

    /** Takes in a part that is no asset, unless reading ahead has done so already. */
    void take(Parts.Part part, Parts parts) throws IOException {
        if (part == Parts.Part.DOCUMENT_START) {
            documentPosition = parts.position();
        } else if (part == Parts.Part.LIST_START) {
            listPosition = parts.position();
        } else if (part == Parts.Part.MEMBER || part == Parts.Part.LIST_ATTRIBUTE) {
            if (partsToPass > 0) {
                partsToPass--;
                parts.skip();
                return;
            }
            partsTaken++;
            JsonValue value = parts.read(Tokens.count(members, parts.key(), usage));
            if (part == Parts.Part.MEMBER) {
                takeMember(value);
            } else {
                (delivered ? members : listAttributes).add(value);
            }
        }
    }

    private void takeMember(JsonValue member) {
        if (member.key().equals(Keys.HEADER) && header == null && documentPosition != null) {
            header = member;
            member.forEach(this::noteVersion);
        } else if (member.isScalar() && Form.DOCUMENT.passesOver(member.key(), member.text())) {
            noteVersion(member);
        } else {
            members.add(member);
        }
    }

    private void noteVersion(JsonValue member) {
        if (!member.isScalar() || !member.key().equals(Keys.SCHEMA_VERSION)) {
            return;
        }
        String text = Text.strip(member.text());
        String found = "schemaVersion " + Text.quote(text);
        Matcher form = VERSION.matcher(text);
        if (!form.matches()) {
            faults.add(
                    ReadingRule.NAMESPACE_UNKNOWN,
                    member.position(),
                    text,
                    found + " is not a version and is passed over; write one such as 2.7");
        } else if (version == null && !delivered) {
            version = form.group(1);
        } else if (!form.group(1).equals(version)) {
            String counts =
                    version == null ? "the header before the assets gave none" : "the first, " + version + ", counts";
            faults.add(
                    ReadingRule.NAMESPACE_UNKNOWN,
                    member.position(),
                    text,
                    found + " is passed over, since " + counts + "; give one version, before the assets");
        }
    }

    /** The namespace that stands for the declared version. */
    @Nullable
    String namespace() {
        return version == null ? null : "urn:mtconnect.org:MTConnectAssets:" + version;
    }

    /** Null for a bare asset. */
    @Nullable
    Position documentPosition() {
        return documentPosition;
    }

    @Nullable
    Position listPosition() {
        return listPosition;
    }

    @Nullable
    JsonValue header() {
        return header;
    }

    JsonValue listAttributes() {
        return listAttributes;
    }

    /** The other members that have come since the last call. After the first, attributes come too late. */
    JsonValue takeMembers() {
        JsonValue taken = members;
        members = JsonValue.object();
        delivered = true;
        return taken;
    }
}
