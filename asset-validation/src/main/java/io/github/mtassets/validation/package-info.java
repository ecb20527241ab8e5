/** Checks assets against the MTConnect standard and a shop's own rules. Start at {@link io.github.mtassets.validation.AssetValidator}. */
@NullMarked
package io.github.mtassets.validation;

import org.jspecify.annotations.NullMarked;
