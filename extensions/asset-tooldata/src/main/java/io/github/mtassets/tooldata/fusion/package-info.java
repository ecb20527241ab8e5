/** Reads Autodesk Fusion's tool libraries as archetypes. */
@NullMarked
package io.github.mtassets.tooldata.fusion;

import org.jspecify.annotations.NullMarked;
