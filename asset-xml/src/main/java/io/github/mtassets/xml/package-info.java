/** Reads and writes MTConnect assets. Start at {@link io.github.mtassets.xml.AssetXml}. */
package io.github.mtassets.xml;
