/** Checks assets against the MTConnect standard and a shop's own rules. Start at {@link io.github.mtassets.validation.AssetValidator}. */
package io.github.mtassets.validation;
