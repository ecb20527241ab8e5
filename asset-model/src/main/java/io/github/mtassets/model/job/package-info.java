/** Whether a machine has the tools for a job: its tool table, the job's needs, and the tool calls of an NC program. */
package io.github.mtassets.model.job;
