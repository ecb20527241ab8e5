/** What is wrong and where: the findings of reading, writing and validation. */
package io.github.mtassets.model.report;
