/**
 * What the readers of catalogues, CAM libraries, controls' tables and CSV have in common: how they are called, the rule
 * ids of their findings, and the {@linkplain io.github.mtassets.tooldata.ToolData data} that has no MTConnect field.
 */
@NullMarked
package io.github.mtassets.tooldata;

import org.jspecify.annotations.NullMarked;
