/** Assertions, sample assets and a stand-in agent, for tests of code that makes or uses MTConnect assets. */
@NullMarked
package io.github.mtassets.testing;

import org.jspecify.annotations.NullMarked;
