/** Estimates each tool's minutes at feed and its highest speed. It is no simulator. */
@NullMarked
package io.github.mtassets.model.job.internal.time;

import org.jspecify.annotations.NullMarked;
