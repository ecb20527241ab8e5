/** Measurements, their types and their units. */
package io.github.mtassets.model.measurement;
