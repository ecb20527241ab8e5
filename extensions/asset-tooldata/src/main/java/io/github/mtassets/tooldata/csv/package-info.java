/** Tool lists as CSV, from and for spreadsheets. */
@NullMarked
package io.github.mtassets.tooldata.csv;

import org.jspecify.annotations.NullMarked;
