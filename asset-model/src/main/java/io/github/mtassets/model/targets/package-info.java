/** The devices on which a process or a task can be carried out. */
package io.github.mtassets.model.targets;
