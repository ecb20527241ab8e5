package io.github.mtassets.xml.internal.event;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The namespace prefixes that are in force at one point of a document. */
public final class PrefixScope {
    private final Map<String, Binding> bindings = new HashMap<>();
    private @Nullable Binding latest;

    private record Binding(
            int depth,
            String prefix,
            String namespace,
            @Nullable Binding shadowed,
            @Nullable Binding earlier) {}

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
        Binding binding = bindings.get(prefix);
        return binding == null ? null : binding.namespace();
    }

    /** The depth of the element that has bound the prefix, or 0. */
    public int depthOf(String prefix) {
        Binding binding = bindings.get(prefix);
        return binding == null ? 0 : binding.depth();
    }

    /** Binds a prefix until the element at this depth ends. */
    public void bind(int depth, String prefix, String namespace) {
        latest = new Binding(depth, prefix, namespace, bindings.get(prefix), latest);
        bindings.put(prefix, latest);
    }

    /** Ends the element at this depth, and says whether that changed anything. */
    public boolean leave(int depth) {
        boolean changed = false;
        for (; latest != null && latest.depth() >= depth; latest = latest.earlier()) {
            Binding shadowed = latest.shadowed();
            if (shadowed == null) {
                bindings.remove(latest.prefix());
            } else {
                bindings.put(latest.prefix(), shadowed);
            }
            changed = true;
        }
        return changed;
    }
}
