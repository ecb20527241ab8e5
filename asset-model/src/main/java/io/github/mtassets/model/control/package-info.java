/** The habits of particular controls, and how to turn their tools into the standard's form. */
@NullMarked
package io.github.mtassets.model.control;

import org.jspecify.annotations.NullMarked;
