/** What the two modules share. It uses neither Jackson, so that either may be absent. */
@NullMarked
package io.github.mtassets.jackson.internal;

import org.jspecify.annotations.NullMarked;
