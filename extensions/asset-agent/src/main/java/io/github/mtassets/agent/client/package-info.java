/**
 * Fetches assets from an agent. Start at {@link io.github.mtassets.agent.client.AssetClient};
 * {@link io.github.mtassets.agent.client.AssetWatcher} keeps a local copy current.
 */
@NullMarked
package io.github.mtassets.agent.client;

import org.jspecify.annotations.NullMarked;
