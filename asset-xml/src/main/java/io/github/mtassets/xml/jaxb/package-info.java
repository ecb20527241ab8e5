/**
 * Joins the model to JAXB: {@link io.github.mtassets.xml.jaxb.AssetBinding} for the generated classes, and adapters for
 * assets and documents in classes of your own.
 */
@NullMarked
package io.github.mtassets.xml.jaxb;

import org.jspecify.annotations.NullMarked;
