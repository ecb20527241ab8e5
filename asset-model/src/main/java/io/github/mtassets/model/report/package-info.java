/** What is wrong and where: the findings of reading, writing and validation. */
@NullMarked
package io.github.mtassets.model.report;

import org.jspecify.annotations.NullMarked;
