/** Jobs that several devices do together. */
@NullMarked
package io.github.mtassets.model.task;

import org.jspecify.annotations.NullMarked;
