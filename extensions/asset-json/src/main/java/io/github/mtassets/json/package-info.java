/** The reference agent's JSON, in both of its versions. Start at {@link io.github.mtassets.json.AssetJson}. */
@NullMarked
package io.github.mtassets.json;

import org.jspecify.annotations.NullMarked;
