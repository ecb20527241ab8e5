/** Hands assets from resources to JUnit 5 tests. Only this package needs JUnit. */
package io.github.mtassets.testing.junit;
