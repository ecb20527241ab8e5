/** Hands assets from resources to JUnit 5 tests. Only this package needs JUnit. */
@NullMarked
package io.github.mtassets.testing.junit;

import org.jspecify.annotations.NullMarked;
