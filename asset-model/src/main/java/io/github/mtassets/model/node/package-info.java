/** XML that the model has no fields for, kept as immutable nodes: vendor content, markup and whole QIF documents. */
package io.github.mtassets.model.node;
