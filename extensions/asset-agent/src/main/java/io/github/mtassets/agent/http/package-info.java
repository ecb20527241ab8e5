/**
 * Publishes a buffer over HTTP. {@link io.github.mtassets.agent.http.AssetServer} is a ready server, and
 * {@link io.github.mtassets.agent.http.AssetHandler} mounts in any other.
 */
@NullMarked
package io.github.mtassets.agent.http;

import org.jspecify.annotations.NullMarked;
