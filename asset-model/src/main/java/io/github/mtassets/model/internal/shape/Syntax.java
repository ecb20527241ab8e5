package io.github.mtassets.model.internal.shape;

import io.github.mtassets.model.internal.text.Decimals;
import io.github.mtassets.model.internal.text.XmlNames;
import io.github.mtassets.model.tool.Indices;
import java.math.BigInteger;
import java.net.URI;
import java.net.URISyntaxException;

/** What an official XSD asks of a text beyond the type that the model gives it. */
public enum Syntax {
    INTEGER("an integer"),
    NMTOKEN("a name without spaces or special characters (NMTOKEN)"),
    /** Also unique within a document, which the caller checks. */
    ID(
            "a name that starts with a letter, has no spaces, colons or special characters, and is used once in the document (xs:ID)"),
    DECIMAL("a number"),
    INDICES("numbers and ranges such as 1-4,6"),
    URL("a URL"),
    THREE_NUMBERS("three numbers"),
    POSITIVE("an integer from 1 to 18446744073709551614"),
    BUFFER_SIZE("an integer from 1 to 4294967294"),
    COUNT("an integer from 0 to 4294967294");

    private static final BigInteger MAX_POSITIVE = new BigInteger("18446744073709551614");
    private static final BigInteger MAX_COUNT = BigInteger.valueOf(4_294_967_294L);

    private final String expectation;

    Syntax(String expectation) {
        this.expectation = expectation;
    }

    public String expectation() {
        return expectation;
    }

    public boolean accepts(String text) {
        return switch (this) {
            case INTEGER -> Decimals.isInteger(text);
            case NMTOKEN ->
                XmlNames.isNmtoken(text) && (XmlNames.isLatin1(text) || XmlNames.isKnownToSchemaValidators("_" + text));
            case ID -> XmlNames.isNcName(text) && XmlNames.isKnownToSchemaValidators(text);
            case DECIMAL -> Decimals.isPlain(text);
            case INDICES -> Indices.of(text).hasValidSyntax();
            case URL -> isUrl(text);
            case THREE_NUMBERS -> text.indexOf(' ') > 0;
            case POSITIVE -> isWithin(text, BigInteger.ONE, MAX_POSITIVE);
            case BUFFER_SIZE -> isWithin(text, BigInteger.ONE, MAX_COUNT);
            case COUNT -> isWithin(text, BigInteger.ZERO, MAX_COUNT);
        };
    }

    private static boolean isWithin(String integer, BigInteger least, BigInteger most) {
        BigInteger value = new BigInteger(integer);
        return value.compareTo(least) >= 0 && value.compareTo(most) <= 0;
    }

    private static boolean isUrl(String text) {
        try {
            // Validators escape these characters before they judge.
            URI url = new URI(text.replaceAll("[ \\\\<>\"{}|^`]|[^\\x00-\\x7f]", "%20"));
            return url.getRawAuthority() == null
                    || url.getHost() != null
                    || url.getRawAuthority().indexOf(':') < 0;
        } catch (URISyntaxException e) {
            return false;
        }
    }
}
