/** What changed between two assets or two documents. Start at {@link io.github.mtassets.model.diff.AssetDiff}. */
package io.github.mtassets.model.diff;
