/** Raw material: the stock that parts are made from. */
package io.github.mtassets.model.material;
