/**
 * MTConnect assets as immutable, thread-safe values. Start at {@link io.github.mtassets.model.AssetDocument} and
 * {@link io.github.mtassets.model.Asset}; each family of asset types has a package below this one.
 */
@NullMarked
package io.github.mtassets.model;

import org.jspecify.annotations.NullMarked;
