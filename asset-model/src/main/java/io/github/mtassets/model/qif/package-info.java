/** Documents of the Quality Information Framework, carried as assets. */
@NullMarked
package io.github.mtassets.model.qif;

import org.jspecify.annotations.NullMarked;
