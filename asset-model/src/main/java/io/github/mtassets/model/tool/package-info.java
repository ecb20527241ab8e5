/** Cutting tools and their archetypes: status, life, location, cutting items and measurements. */
package io.github.mtassets.model.tool;
