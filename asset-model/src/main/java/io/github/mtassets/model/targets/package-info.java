/** The devices on which a process or a task can be carried out. */
@NullMarked
package io.github.mtassets.model.targets;

import org.jspecify.annotations.NullMarked;
