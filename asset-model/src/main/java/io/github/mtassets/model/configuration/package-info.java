/** An asset's configuration: its relationships to other assets, devices and components. */
package io.github.mtassets.model.configuration;
