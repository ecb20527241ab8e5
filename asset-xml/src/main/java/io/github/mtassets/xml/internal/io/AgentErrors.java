package io.github.mtassets.xml.internal.io;

import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.report.Position;
import io.github.mtassets.xml.AgentError;
import io.github.mtassets.xml.AssetReadException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Collects the errors of an error document of any version, from the elements below its root. */
public final class AgentErrors {
    /** The name of that root. */
    public static final String ROOT = "MTConnectError";

    private static final String MESSAGE = "ErrorMessage";

    private final List<AgentError> errors = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private @Nullable StringBuilder message;
    private String code = "";
    private int depth;
    private boolean inList;
    private boolean inMessage;

    /** The depth of the error that is open, or 0. One may stand directly under the root, or in a list. */
    private int errorDepth;

    /** Starts an element, whatever its prefix. */
    public void start(String qualifiedName) {
        String name = qualifiedName.substring(qualifiedName.indexOf(':') + 1);
        if (++depth == 1) {
            inList = name.equals("Errors");
        }
        if (depth == 1 ? !inList && !name.equals("Header") : depth == 2 && inList) {
            errorDepth = depth;
            code = codeOf(name);
            message = null;
            text.setLength(0);
        } else if (errorDepth > 0 && depth == errorDepth + 1 && name.equals(MESSAGE) && message == null) {
            message = new StringBuilder();
            inMessage = true;
        }
    }

    /** From 2.6 the element's name is the code: AssetNotFound is ASSET_NOT_FOUND. */
    private static String codeOf(String element) {
        boolean unnamed = element.equals("Error") || element.equals("ErrorDeprecated");
        return unnamed ? "" : element.replaceAll("(?<=[a-z])(?=[A-Z])", "_").toUpperCase(Locale.ROOT);
    }

    public void attribute(String name, String value) {
        if (depth == errorDepth && name.equals("errorCode")) {
            code = Text.stripBlanks(value);
        } else if (depth == errorDepth && name.equals(MESSAGE)) {
            message = new StringBuilder(value);
        }
    }

    public void text(String part) {
        if (inMessage && message != null) {
            message.append(part);
        } else if (errorDepth > 0) {
            text.append(part);
        }
    }

    /** Ends an element, and says whether that was the root. */
    public boolean end() {
        if (depth == errorDepth && depth > 0) {
            errors.add(AgentError.of(code, Text.stripBlanks((message != null ? message : text).toString())));
            errorDepth = 0;
        }
        inMessage &= depth > errorDepth + 1;
        return depth-- == 0;
    }

    public AssetReadException refusal(Position root) {
        return AssetReadException.ofAgentErrors(errors, root);
    }
}
