/** Parts and their archetypes. */
package io.github.mtassets.model.part;
