/** Reads makers' DIN 4000 data, as XML or CSV, as archetypes. */
@NullMarked
package io.github.mtassets.tooldata.din4000;

import org.jspecify.annotations.NullMarked;
