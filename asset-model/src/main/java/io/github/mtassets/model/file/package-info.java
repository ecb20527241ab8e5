/** Files that devices hold or need, such as part programs. */
package io.github.mtassets.model.file;
