/** The tool table of Heidenhain controls. */
@NullMarked
package io.github.mtassets.tooldata.heidenhain;

import org.jspecify.annotations.NullMarked;
