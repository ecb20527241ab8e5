/** Reads any model object by field name, for code that must not depend on the classes, such as an export. */
package io.github.mtassets.model.traversal;
