/**
 * The asset buffer of an agent and its events. Start at {@link io.github.mtassets.agent.AssetBuffer}; the subpackages
 * publish a buffer over HTTP and SHDR, and fetch assets from another agent.
 */
@NullMarked
package io.github.mtassets.agent;

import org.jspecify.annotations.NullMarked;
