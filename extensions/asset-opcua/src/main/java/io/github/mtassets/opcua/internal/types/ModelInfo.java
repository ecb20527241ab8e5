package io.github.mtassets.opcua.internal.types;

import java.time.Instant;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;

/** What identifies the types of one namespace, and which others they build on. */
public record ModelInfo(int namespace, String uri, String version, Instant published, List<ModelInfo> required) {
    private static final ModelInfo BASE = new ModelInfo(
            Namespaces.BASE, Namespaces.BASE_URI, "1.04", Instant.parse("2019-05-01T00:00:00Z"), List.of());

    public static final ModelInfo STANDARD = new ModelInfo(
            Namespaces.STANDARD, Namespaces.STANDARD_URI, "2.00", Instant.parse("2019-11-13T01:49:57Z"), List.of(BASE));

    /** A release that adds to these types raises the version and the date. */
    public static final ModelInfo EXTENSION = new ModelInfo(
            Namespaces.EXTENSION,
            Namespaces.EXTENSION_URI,
            "1.0",
            Instant.parse("2026-12-25T00:00:00Z"),
            List.of(BASE, STANDARD));

    /** Whether a node is of this namespace or of one that it builds on. */
    boolean canReferTo(NodeId node) {
        return node.getNamespaceIndex().intValue() <= namespace;
    }

    boolean defines(NodeId node) {
        return node.getNamespaceIndex().intValue() == namespace;
    }
}
