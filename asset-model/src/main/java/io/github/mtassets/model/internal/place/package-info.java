/** The geometry of pots and stations, which magazines, the shop and the rules share. */
@NullMarked
package io.github.mtassets.model.internal.place;

import org.jspecify.annotations.NullMarked;
