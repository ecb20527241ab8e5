/** Documents of the Quality Information Framework, carried as assets. */
package io.github.mtassets.model.qif;
