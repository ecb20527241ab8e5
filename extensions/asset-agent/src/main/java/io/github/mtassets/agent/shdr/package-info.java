/**
 * Assets over SHDR, the line protocol between an adapter and an agent: {@link io.github.mtassets.agent.shdr.ShdrReader},
 * {@link io.github.mtassets.agent.shdr.ShdrWriter}, and {@link io.github.mtassets.agent.shdr.ShdrAdapter} to publish a
 * buffer.
 */
@NullMarked
package io.github.mtassets.agent.shdr;

import org.jspecify.annotations.NullMarked;
