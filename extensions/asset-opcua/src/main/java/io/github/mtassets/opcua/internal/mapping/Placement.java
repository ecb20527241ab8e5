package io.github.mtassets.opcua.internal.mapping;

import io.github.mtassets.model.internal.shape.Member;
import io.github.mtassets.opcua.internal.types.NodeSpec;

/**
 * Where one field of the model lives in the address space.
 *
 * @param declaration the node that holds the field; for a variable's own value, the type of that variable
 * @param standard whether a client that knows only the standard looks for the field
 */
record Placement(Member member, Holder holder, NodeSpec declaration, boolean standard) {
    enum Holder {
        /** The value of the variable that stands for the field's owner. */
        VALUE,
        /** The browse name of that variable. */
        NAME,
        /** The bits of a status variable. */
        BITS,
        PROPERTY,
        /** A property of the folder of cutting items. */
        ITEM_COUNT,
        /** Text and markup, which can be larger than a message. */
        FILE,
        /** An object or variable with a layout of its own. */
        CHILD,
        /** A folder of such children. */
        LIST,
        /** A standard variable for each type of life, and a folder for any others. */
        LIVES
    }
}
