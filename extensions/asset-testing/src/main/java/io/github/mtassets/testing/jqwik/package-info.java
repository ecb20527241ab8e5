/** Generators of assets for jqwik. Only this package needs jqwik, which users add themselves. */
@NullMarked
package io.github.mtassets.testing.jqwik;

import org.jspecify.annotations.NullMarked;
