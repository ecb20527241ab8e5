/** Jobs that several devices do together. */
package io.github.mtassets.model.task;
