/** Manufacturing processes: routings, steps and activities. */
package io.github.mtassets.model.process;
