package io.github.mtassets.opcua.internal.types;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ushort;

import java.util.List;
import java.util.Objects;
import org.eclipse.milo.opcua.stack.core.NamespaceTable;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UShort;
import org.jspecify.annotations.Nullable;

/**
 * The namespaces, under the fixed indexes that every {@link NodeSpec} and the exported NodeSet use. An instance
 * translates them to and from the indexes of one server.
 */
public final class Namespaces {
    public static final int BASE = 0;
    public static final int STANDARD = 1;
    public static final int EXTENSION = 2;
    public static final int INSTANCES = 3;
    /** Stands for any other namespace of a server. */
    public static final int FOREIGN = 4;

    public static final String BASE_URI = "http://opcfoundation.org/UA/";
    public static final String STANDARD_URI = "http://opcfoundation.org/UA/MTConnect/v2/";
    public static final String EXTENSION_URI = "urn:mtassets:opcua:types";
    public static final String INSTANCES_URI = "urn:mtassets:opcua:assets";

    /** The published NodeSet and the tables of the document do not agree on the name of the namespace. */
    private static final List<String> STANDARD_URIS = List.of(
            STANDARD_URI,
            "http://opcfoundation.org/UA/MTConnect/2.0/",
            "http://www.opcfoundation.org/UA/MTConnect/2.0/",
            "http://www.opcfoundation.org/UA/MTConnect/2.0");

    /** The server's index for each of ours, or null where it lacks the namespace. */
    private final @Nullable UShort[] indexes;

    private Namespaces(@Nullable UShort standard, @Nullable UShort extension, @Nullable UShort instances) {
        this.indexes = new UShort[] {UShort.MIN, standard, extension, instances};
    }

    /** Adds the namespaces that a server does not have yet. */
    public static Namespaces addTo(NamespaceTable table) {
        return new Namespaces(table.add(STANDARD_URI), table.add(EXTENSION_URI), table.add(INSTANCES_URI));
    }

    public static Namespaces foundIn(NamespaceTable table) {
        UShort standard = STANDARD_URIS.stream()
                .map(table::getIndex)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        return new Namespaces(standard, table.getIndex(EXTENSION_URI), table.getIndex(INSTANCES_URI));
    }

    public static NodeId standard(int id) {
        return new NodeId(STANDARD, id);
    }

    public static NodeId extension(String id) {
        return new NodeId(EXTENSION, id);
    }

    public boolean has(int namespace) {
        return indexes[namespace] != null;
    }

    public NodeId toServer(NodeId id) {
        return id.withNamespaceIndex(serverIndex(id.getNamespaceIndex()));
    }

    public QualifiedName toServer(QualifiedName name) {
        return new QualifiedName(serverIndex(name.getNamespaceIndex()), name.getName());
    }

    public NodeId fromServer(NodeId id) {
        return id.withNamespaceIndex(ushort(ownIndex(id.getNamespaceIndex())));
    }

    public QualifiedName fromServer(QualifiedName name) {
        return new QualifiedName(ownIndex(name.getNamespaceIndex()), name.getName());
    }

    public int ownIndex(UShort serverIndex) {
        for (int i = 0; i < indexes.length; i++) {
            if (serverIndex.equals(indexes[i])) {
                return i;
            }
        }
        return FOREIGN;
    }

    private UShort serverIndex(UShort ownIndex) {
        return Objects.requireNonNull(indexes[ownIndex.intValue()], "The server lacks the namespace");
    }
}
