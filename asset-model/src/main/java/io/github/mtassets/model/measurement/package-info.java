/** Measurements, their types and their units. */
@NullMarked
package io.github.mtassets.model.measurement;

import org.jspecify.annotations.NullMarked;
