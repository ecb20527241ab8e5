package io.github.mtassets.opcua.internal.client;

import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;

/**
 * The object of an asset on a server.
 *
 * @param ownType the server's id of its type definition
 * @param standardType the nearest type of the standard
 */
record AssetNode(NodeId id, QualifiedName name, NodeId ownType, NodeId standardType) {}
