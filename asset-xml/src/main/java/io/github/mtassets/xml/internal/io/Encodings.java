package io.github.mtassets.xml.internal.io;

import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.xml.AssetReadException;
import io.github.mtassets.xml.internal.event.InputRefused;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells the encoding of a text from its first bytes. */
final class Encodings {
    private static final Pattern DECLARED =
            Pattern.compile("\\s*+<\\?xml\\s[^>]*?encoding\\s*=\\s*[\"']\\s*([^\"'\\s]{1,40})");

    private Encodings() {}

    /** A byte order mark, or the zero bytes of a wide encoding, win over the declaration. The mark is not skipped. */
    static Charset of(byte[] head, int length) throws InputRefused {
        int[] first = new int[4];
        for (int i = 0; i < first.length; i++) {
            first[i] = i < length ? head[i] & 0xFF : -1;
        }
        if (first[0] == 0 && first[1] == 0 && first[3] > 0) {
            return Charset.forName("UTF-32BE");
        }
        if (first[0] > 0 && first[2] == 0 && first[3] == 0) {
            return Charset.forName("UTF-32LE");
        }
        if ((first[0] == 0xFE && first[1] == 0xFF) || (first[0] == 0 && first[1] > 0)) {
            return StandardCharsets.UTF_16BE;
        }
        if ((first[0] == 0xFF && first[1] == 0xFE) || (first[0] > 0 && first[1] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        boolean ebcdic = first[0] == 0x4C && first[1] == 0x6F && first[2] == 0xA7 && first[3] == 0x94;
        if (ebcdic) {
            // That is "<?xm", and the rest of the declaration too is the same in every such code page.
            Charset common = named("IBM037");
            Matcher declared = DECLARED.matcher(new String(head, 0, length, common));
            return declared.lookingAt() ? named(declared.group(1)) : common;
        }
        Matcher declared = DECLARED.matcher(new String(head, 0, length, StandardCharsets.ISO_8859_1));
        return declared.lookingAt() ? named(declared.group(1)) : StandardCharsets.UTF_8;
    }

    private static Charset named(String name) throws InputRefused {
        Charset charset;
        try {
            charset = Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new InputRefused(
                    AssetReadException.Reason.ENCODING,
                    "The declared encoding " + Text.quote(name) + " is unknown; save the file as UTF-8");
        }
        // .NET declares the encoding of its strings, whatever the file has. Wide bytes would have been seen by now.
        boolean wide = charset.name().contains("UTF-16") || charset.name().contains("UTF-32");
        return wide ? StandardCharsets.UTF_8 : charset;
    }

    /** Windows adds characters, such as the sign for millimetres, to what it calls Shift_JIS. */
    static @Nullable Charset supersetOf(Charset charset) {
        return charset.name().equals("Shift_JIS") && Charset.isSupported("windows-31j")
                ? Charset.forName("windows-31j")
                : null;
    }
}
