/** Reads NC programs for their tools and subprograms. */
@NullMarked
package io.github.mtassets.model.job.internal.nc;

import org.jspecify.annotations.NullMarked;
