/** A buffer that outlives its process, and the history of its assets, in SQLite or PostgreSQL. */
@NullMarked
package io.github.mtassets.jdbc;

import org.jspecify.annotations.NullMarked;
