package io.github.mtassets.xml.internal.event;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The namespace prefixes that are in force at one point of a document. */
public final class PrefixScope {
    private final Map<String, String> bindings = new HashMap<>();
    private final Deque<Shadowed> shadowed = new ArrayDeque<>();

    /** No binding was made deeper than this. */
    private int deepest;

    private record Shadowed(
            int depth, String prefix, @Nullable String namespace) {}

    /** The prefix that an attribute declares, the empty one included; null if it is a plain attribute. */
    public static @Nullable String declaredPrefix(String attribute) {
        if (attribute.isEmpty() || attribute.charAt(0) != 'x' || !attribute.startsWith("xmlns")) {
            return null;
        }
        return attribute.length() == 5
                ? ""
                : attribute.charAt(5) == ':' && attribute.length() > 6 ? attribute.substring(6) : null;
    }

    public @Nullable String get(String prefix) {
        return bindings.get(prefix);
    }

    /** Binds a prefix until the element at this depth ends. */
    public void bind(int depth, String prefix, String namespace) {
        shadowed.push(new Shadowed(depth, prefix, bindings.put(prefix, namespace)));
        deepest = depth;
    }

    /** Ends the element at this depth, and says whether that changed anything. */
    public boolean leave(int depth) {
        if (depth > deepest) {
            return false;
        }
        boolean changed = false;
        while (!shadowed.isEmpty() && shadowed.element().depth() >= depth) {
            Shadowed last = shadowed.pop();
            if (last.namespace() == null) {
                bindings.remove(last.prefix());
            } else {
                bindings.put(last.prefix(), last.namespace());
            }
            changed = true;
        }
        deepest = depth - 1;
        return changed;
    }
}
