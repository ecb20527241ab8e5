package io.github.mtassets.opcua.internal.mapping;

import io.github.mtassets.model.tool.LifeType;
import io.github.mtassets.opcua.internal.types.NodeSpec;
import java.util.List;
import java.util.Map;

/**
 * How one class of the model appears as a node.
 *
 * @param lives the standard variable for each type of life, if the class has lives
 * @param mandatory what an instance has even if the model has no value for it
 */
record NodeLayout(NodeSpec type, List<Placement> placements, Map<LifeType, NodeSpec> lives, List<NodeSpec> mandatory) {}
