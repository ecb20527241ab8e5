/** Hands the definitions that tools carry to the model. */
@NullMarked
package io.github.mtassets.tooldata.internal.definition;

import org.jspecify.annotations.NullMarked;
