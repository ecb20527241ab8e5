/** Whether a machine has the tools for a job: its tool table, the job's needs, and the tool calls of an NC program. */
@NullMarked
package io.github.mtassets.model.job;

import org.jspecify.annotations.NullMarked;
