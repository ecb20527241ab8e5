/** Pallets and fixtures. */
@NullMarked
package io.github.mtassets.model.physical;

import org.jspecify.annotations.NullMarked;
