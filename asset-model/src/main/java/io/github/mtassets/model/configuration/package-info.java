/** An asset's configuration: its relationships to other assets, devices and components. */
@NullMarked
package io.github.mtassets.model.configuration;

import org.jspecify.annotations.NullMarked;
