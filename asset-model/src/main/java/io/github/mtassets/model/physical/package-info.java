/** Pallets and fixtures. */
package io.github.mtassets.model.physical;
