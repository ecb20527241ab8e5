/**
 * Modules that let Jackson 2 or 3 read and write assets, their parts, documents and reports, as values or as fields of
 * your own classes. Both are found by service loading.
 */
@NullMarked
package io.github.mtassets.jackson;

import org.jspecify.annotations.NullMarked;
