/** Files that devices hold or need, such as part programs. */
@NullMarked
package io.github.mtassets.model.file;

import org.jspecify.annotations.NullMarked;
