/** The tool table of LinuxCNC. */
@NullMarked
package io.github.mtassets.tooldata.linuxcnc;

import org.jspecify.annotations.NullMarked;
