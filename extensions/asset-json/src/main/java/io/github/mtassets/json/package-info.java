/** The reference agent's JSON, in both of its versions. Start at {@link io.github.mtassets.json.AssetJson}. */
package io.github.mtassets.json;
