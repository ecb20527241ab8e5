/** What changed between two assets or two documents. Start at {@link io.github.mtassets.model.diff.AssetDiff}. */
@NullMarked
package io.github.mtassets.model.diff;

import org.jspecify.annotations.NullMarked;
