/** Reads makers' ISO 13399 files and GTC packages as archetypes. */
@NullMarked
package io.github.mtassets.tooldata.iso13399;

import org.jspecify.annotations.NullMarked;
