/** Generators of assets for jqwik. Only this package needs jqwik, which users add themselves. */
package io.github.mtassets.testing.jqwik;
