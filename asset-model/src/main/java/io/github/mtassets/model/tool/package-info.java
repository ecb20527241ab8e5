/** Cutting tools and their archetypes: status, life, location, cutting items and measurements. */
@NullMarked
package io.github.mtassets.model.tool;

import org.jspecify.annotations.NullMarked;
