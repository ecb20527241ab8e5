/** XML that the model has no fields for, kept as immutable nodes: vendor content, markup and whole QIF documents. */
@NullMarked
package io.github.mtassets.model.node;

import org.jspecify.annotations.NullMarked;
