/** Assertions, sample assets and a stand-in agent, for tests of code that makes or uses MTConnect assets. */
package io.github.mtassets.testing;
