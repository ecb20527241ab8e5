/** The settings of a device's components. */
package io.github.mtassets.model.parameter;
