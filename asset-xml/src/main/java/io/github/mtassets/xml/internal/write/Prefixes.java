package io.github.mtassets.xml.internal.write;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/**
 * The namespace prefixes in force inside one element that is written. Immutable once its start tag is settled.
 *
 * <p>The reference agent needs them declared in a way of its own. Release 1.8 crashes on any default namespace, and
 * every release drops a declaration that stands above the outermost vendor element that uses it.
 */
final class Prefixes {
    /** Names without a namespace are written in this one, which may be empty. */
    final String ownNamespace;

    final boolean forAgents;
    final Map<String, String> namespaceByPrefix = new LinkedHashMap<>();

    /** By namespace, the prefix that its names take in the place of their own. */
    final Map<String, String> substitutes = new HashMap<>();

    /** How many start tags around this one have declared something. */
    final int level;

    /** That of the name of the element whose start tag declared these. */
    String prefixOfElement = "";

    private final Prefixes outermost;
    private final @Nullable Prefixes outer;
    private boolean defaultIsOwn;

    /** Those outside the root element. */
    Prefixes(String ownNamespace, boolean forAgents) {
        this.ownNamespace = ownNamespace;
        this.forAgents = forAgents;
        this.outer = null;
        this.outermost = this;
        this.level = 0;
        bind("", "");
        bind("xml", XMLConstants.XML_NS_URI);
    }

    Prefixes(Prefixes outer) {
        this.ownNamespace = outer.ownNamespace;
        this.forAgents = outer.forAgents;
        this.outer = outer;
        this.outermost = outer.outermost;
        this.level = outer.level + 1;
        this.defaultIsOwn = outer.defaultIsOwn;
    }

    /** Those in force inside an element of MTConnect's, if no vendor's declaration reaches its children. */
    Prefixes withoutVendors() {
        if (ownNamespace.isEmpty()) {
            return outermost;
        }
        Prefixes inside = new Prefixes(outermost);
        inside.bind("", ownNamespace);
        return inside;
    }

    void bind(String prefix, String namespace) {
        namespaceByPrefix.put(prefix, namespace);
        defaultIsOwn = prefix.isEmpty() ? namespace.equals(ownNamespace) : defaultIsOwn;
    }

    /** Whether an element of MTConnect's needs no declaration here. */
    boolean defaultIsOwn() {
        return defaultIsOwn;
    }

    @Nullable
    String namespace(String prefix) {
        String namespace = null;
        for (Prefixes at = this; at != null && namespace == null; at = at.outer) {
            namespace = at.namespaceByPrefix.get(prefix);
        }
        return namespace;
    }

    /** The agent keeps a prefix on the names below an element only if that element both declares and bears it. */
    boolean isKnownToAgent(String prefix) {
        Prefixes at = this;
        while (at != null && !at.namespaceByPrefix.containsKey(prefix)) {
            at = at.outer;
        }
        return at != null && at.prefixOfElement.equals(prefix);
    }

    /** The prefix that all names of the namespace take here, if there is one. */
    @Nullable
    String substitute(String namespace) {
        String prefix = null;
        for (Prefixes at = this; at != null && prefix == null; at = at.outer) {
            prefix = at.substitutes.get(namespace);
        }
        return prefix != null && namespace.equals(namespace(prefix)) ? prefix : null;
    }
}
