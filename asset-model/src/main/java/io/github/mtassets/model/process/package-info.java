/** Manufacturing processes: routings, steps and activities. */
@NullMarked
package io.github.mtassets.model.process;

import org.jspecify.annotations.NullMarked;
