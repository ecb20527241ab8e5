/** What the tests of several modules share. */
@NullMarked
package io.github.mtassets.testsupport;

import org.jspecify.annotations.NullMarked;
