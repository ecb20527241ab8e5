/** Parts and their archetypes. */
@NullMarked
package io.github.mtassets.model.part;

import org.jspecify.annotations.NullMarked;
