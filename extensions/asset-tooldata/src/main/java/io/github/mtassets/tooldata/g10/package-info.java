/** Programs that load tool offsets with {@code G10}. */
@NullMarked
package io.github.mtassets.tooldata.g10;

import org.jspecify.annotations.NullMarked;
