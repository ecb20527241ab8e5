/** Raw material: the stock that parts are made from. */
@NullMarked
package io.github.mtassets.model.material;

import org.jspecify.annotations.NullMarked;
