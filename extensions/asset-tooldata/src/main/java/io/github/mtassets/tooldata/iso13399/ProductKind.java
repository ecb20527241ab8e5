package io.github.mtassets.tooldata.iso13399;

import java.util.Arrays;
import java.util.Optional;

/** What a product is. It may be several of these, or none. */
enum ProductKind {
    TOOL("tool item"),
    INSERT("cutting item"),
    HOLDER("adaptive item"),
    ASSEMBLY("assembly");

    private final String written;

    ProductKind(String written) {
        this.written = written;
    }

    static Optional<ProductKind> of(String written) {
        return Arrays.stream(values())
                .filter(kind -> kind.written.equalsIgnoreCase(written))
                .findFirst();
    }
}
