/** Reads and writes MTConnect assets. Start at {@link io.github.mtassets.xml.AssetXml}. */
@NullMarked
package io.github.mtassets.xml;

import org.jspecify.annotations.NullMarked;
