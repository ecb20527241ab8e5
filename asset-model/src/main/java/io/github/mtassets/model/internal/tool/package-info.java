/** What several modules have to know alike about a tool: its T number, its offsets, and content that is not understood. */
@NullMarked
package io.github.mtassets.model.internal.tool;

import org.jspecify.annotations.NullMarked;
