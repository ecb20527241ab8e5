/** The settings of a device's components. */
@NullMarked
package io.github.mtassets.model.parameter;

import org.jspecify.annotations.NullMarked;
