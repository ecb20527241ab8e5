/** The tools of one or more machines, each completed from its archetype and judged once, among its neighbours. */
@NullMarked
package io.github.mtassets.model.shop;

import org.jspecify.annotations.NullMarked;
