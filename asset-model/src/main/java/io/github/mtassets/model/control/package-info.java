/** The habits of particular controls, and how to turn their tools into the standard's form. */
package io.github.mtassets.model.control;
