package io.github.mtassets.tooldata.iso13399;

import io.github.mtassets.model.report.Position;
import io.github.mtassets.tooldata.internal.catalog.DataSheet;
import io.github.mtassets.tooldata.internal.catalog.Stated;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** One {@code ITEM}, with all that its definitions say. Texts that the file does not give are empty. */
final class Product {
    final String id;
    final String name;
    final String description;
    final DataSheet sheet;

    final Set<ProductKind> kinds = EnumSet.noneOf(ProductKind.class);
    final Set<ProductKind> kindsOfClasses = EnumSet.noneOf(ProductKind.class);

    /** The names of the maker's private libraries that its classes and properties come from. */
    final Set<String> libraries = new HashSet<>();

    /** The identifiers of its {@code GRADE} records. */
    final List<Stated> grades = new ArrayList<>();

    /** One entry for each instance that is assembled into it. */
    final List<Product> parts = new ArrayList<>();

    String owner = "";
    boolean isPart;

    Product(String id, String name, String description, Position position) {
        this.id = id;
        this.name = name;
        this.description = description;
        this.sheet = new DataSheet(position);
    }

    boolean isAssembly() {
        return !parts.isEmpty() || kinds.contains(ProductKind.ASSEMBLY);
    }

    /** Whether it is of this kind and no other. Its classes tell if it states none. */
    boolean isOnly(ProductKind kind) {
        return !isAssembly() && (kinds.isEmpty() ? kindsOfClasses : kinds).equals(Set.of(kind));
    }
}
