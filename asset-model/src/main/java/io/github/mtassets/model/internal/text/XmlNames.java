package io.github.mtassets.model.internal.text;

import javax.xml.namespace.QName;

/** The W3C's rules for names (XML 1.0, fifth edition). */
public final class XmlNames {
    private XmlNames() {}

    public static boolean isNmtoken(String text) {
        return !text.isEmpty() && allNameChars(text, true);
    }

    /** A name without a colon. */
    public static boolean isNcName(String text) {
        return !text.isEmpty() && isNameStart(text.codePointAt(0)) && allNameChars(text, false);
    }

    /**
     * Whether validators that still follow the fourth edition's much smaller alphabet take the name too. Errs on the
     * side of no: it knows only the common letters of Latin, Greek, Cyrillic, Japanese, Chinese and Korean.
     */
    public static boolean isKnownToSchemaValidators(String name) {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            boolean latin = c <= 0x131 || (c >= 0x134 && c <= 0x17E && c != 0x13F && c != 0x140 && c != 0x149);
            boolean greek = (c >= 0x391 && c <= 0x3CE && c != 0x3A2);
            boolean cyrillic = (c >= 0x401 && c <= 0x45C && c != 0x40D && c != 0x450);
            boolean kana = (c >= 0x3041 && c <= 0x3094) || (c >= 0x30A1 && c <= 0x30FA) || (c == 0x30FC && i > 0);
            boolean hanOrHangul = (c >= 0x4E00 && c <= 0x9FA5) || (c >= 0xAC00 && c <= 0xD7A3);
            if (!(latin || greek || cyrillic || kana || hanOrHangul)) {
                return false;
            }
        }
        return true;
    }

    /** The name with its prefix, as a document shows it. */
    public static String qualified(QName name) {
        return name.getPrefix().isEmpty() ? name.getLocalPart() : name.getPrefix() + ":" + name.getLocalPart();
    }

    /** Returns the name if XML can carry it. */
    public static QName require(QName name) {
        String prefix = name.getPrefix();
        if (!isNcName(name.getLocalPart()) || !(prefix.isEmpty() || isNcName(prefix)) || prefix.equals("xmlns")) {
            throw new IllegalArgumentException(
                    Text.quote(qualified(name)) + " is not an XML name; give a prefix and a namespace through QName");
        }
        if (!prefix.isEmpty() && name.getNamespaceURI().isEmpty()) {
            throw new IllegalArgumentException("The prefix of " + Text.quote(qualified(name)) + " needs a namespace");
        }
        return name;
    }

    /** Like {@link #require}, for an attribute. */
    public static QName requireAttribute(QName name) {
        if (qualified(name).equals("xmlns")) {
            throw new IllegalArgumentException("xmlns is not an attribute; give the namespace in the element's QName");
        }
        return require(name);
    }

    private static boolean allNameChars(String text, boolean colon) {
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            if (!isNameChar(c) && !(colon && c == ':')) {
                return false;
            }
            i += Character.charCount(c);
        }
        return true;
    }

    private static boolean isNameStart(int c) {
        if (c < 0x80) {
            return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
        }
        return (c >= 0xC0 && c <= 0x2FF && c != 0xD7 && c != 0xF7)
                || (c >= 0x370 && c <= 0x1FFF && c != 0x37E)
                || (c >= 0x200C && c <= 0x200D)
                || (c >= 0x2070 && c <= 0x218F)
                || (c >= 0x2C00 && c <= 0x2FEF)
                || (c >= 0x3001 && c <= 0xD7FF)
                || (c >= 0xF900 && c <= 0xFDCF)
                || (c >= 0xFDF0 && c <= 0xFFFD)
                || (c >= 0x10000 && c <= 0xEFFFF);
    }

    private static boolean isNameChar(int c) {
        return (c >= '0' && c <= '9')
                || isNameStart(c)
                || c == '-'
                || c == '.'
                || c == 0xB7
                || (c >= 0x300 && c <= 0x36F)
                || (c >= 0x203F && c <= 0x2040);
    }
}
