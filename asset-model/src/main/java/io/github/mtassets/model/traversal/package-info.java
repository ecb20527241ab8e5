/** Reads any model object by field name, for code that must not depend on the classes, such as an export. */
@NullMarked
package io.github.mtassets.model.traversal;

import org.jspecify.annotations.NullMarked;
