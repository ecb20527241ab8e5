/** Reads a file of any format that the library knows, workbooks among them. */
@NullMarked
package io.github.mtassets.tooldata.file;

import org.jspecify.annotations.NullMarked;
