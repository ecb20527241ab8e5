package io.github.mtassets.tooldata.iso13399;

import io.github.mtassets.tooldata.internal.catalog.Stated;
import io.github.mtassets.tooldata.internal.part21.Entity;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers what the records of a file say about each of its items. */
final class Products {
    private final MeteredRecords records;

    /** By record, as two items may have one id. */
    private final Map<Entity, Product> products = new LinkedHashMap<>();

    private Products(MeteredRecords records) {
        this.records = records;
    }

    static List<Product> of(MeteredRecords records) {
        Products all = new Products(records);
        all.readItems();
        all.readKinds();
        all.readNames();
        all.readParts();
        all.readValues();
        return List.copyOf(all.products.values());
    }

    private void readItems() {
        for (Entity item : records.all("ITEM")) {
            Product product =
                    new Product(records.text(item, 1), records.text(item, 2), records.text(item, 0), item.position());
            products.put(item, product);
            note(product, "id", product.id, item);
            note(product, "name", product.name, item);
        }
    }

    private void readKinds() {
        for (Entity classification : records.all("SPECIFIC_ITEM_CLASSIFICATION")) {
            for (Product product : listed(classification, 0)) {
                String kind = records.text(classification, 1);
                ProductKind.of(kind).ifPresent(product.kinds::add);
                note(product, "kind", kind.equals("detail") ? "" : kind, classification);
            }
        }
        Map<Product, Set<String>> classes = new HashMap<>();
        forEachOfDefinition("CLASSIFICATION_ASSOCIATION", 1, (product, association) -> {
            Entity reference = records.follow(association, 0, 0);
            if (MeteredRecords.is(reference, "EXTERNAL_LIBRARY_REFERENCE")) {
                product.libraries.add(records.text(reference, 1));
                return;
            }
            String code = records.text(reference, 0).toUpperCase(Locale.ROOT);
            Optional.ofNullable(Dictionary.kindOfClass(code)).ifPresent(product.kindsOfClasses::add);
            if (classes.computeIfAbsent(product, key -> new HashSet<>()).add(code)) {
                note(product, "class", code, association);
            }
        });
    }

    private void readNames() {
        for (Entity assignment : records.all("PERSON_ORGANIZATION_ASSIGNMENT")) {
            if (records.text(assignment, 3).equalsIgnoreCase("id owner")) {
                for (Product product : listed(assignment, 2)) {
                    String owner = records.text(records.follow(assignment, 0), 2);
                    product.owner = product.owner.isEmpty() ? owner : product.owner;
                    note(product, "owner", owner, assignment);
                }
            }
        }
        for (Entity alias : records.all("ALIAS_IDENTIFICATION")) {
            Product product = products.get(records.follow(alias, 4));
            if (product != null) {
                product.sheet.add(Stated.of("alias", records.text(alias, 0), null, alias.position())
                        .withQualifiers(records.text(alias, 3), "", ""));
            }
        }
    }

    private void readParts() {
        forEachOfDefinition("ASSEMBLY_ASSOCIATION", 2, (assembly, association) -> {
            Product part = ofDefinition(records.follow(association, 1, 0));
            if (part != null) {
                records.spend(part.id.length(), association.position());
                assembly.parts.add(part);
                part.isPart = true;
                note(assembly, "part", part.id, association);
            }
        });
    }

    private void readValues() {
        forEachOfDefinition("ITEM_CHARACTERISTIC_ASSOCIATION", 1, (product, association) -> {
            Entity grade = records.follow(association, 0);
            if (grade != null && MeteredRecords.is(grade, "GRADE")) {
                Stated identifier = note(product, "grade", records.text(grade, 2), grade);
                if (!identifier.text().isEmpty()) {
                    product.grades.add(identifier);
                }
                note(product, "coating", records.text(records.follow(grade, 0), 0), grade);
                note(product, "substrate", records.text(records.follow(grade, 4), 0), grade);
            }
        });
        PropertyValues values = new PropertyValues(records);
        forEachOfDefinition("PROPERTY_VALUE_ASSOCIATION", 1, (product, association) -> {
            Entity representation = records.follow(association, 2);
            if (representation != null) {
                values.addTo(product, representation);
            }
        });
    }

    private void forEachOfDefinition(String name, int definition, BiConsumer<Product, Entity> action) {
        for (Entity entity : records.all(name)) {
            Product product = ofDefinition(records.follow(entity, definition));
            if (product != null) {
                action.accept(product, entity);
            }
        }
    }

    /** An instance leads to a definition too, but what is said of it is not true of the item. */
    private @Nullable Product ofDefinition(@Nullable Entity definition) {
        Entity version = records.follow(definition, 0);
        return MeteredRecords.is(version, "ITEM_VERSION") ? products.get(records.follow(version, 0)) : null;
    }

    private List<Product> listed(Entity entity, int index) {
        return records.followAll(entity, index).stream()
                .flatMap(item -> Stream.ofNullable(products.get(item)))
                .distinct()
                .toList();
    }

    private Stated note(Product product, String name, String text, Entity source) {
        records.spend(MeteredRecords.COST_OF_A_VALUE, source.position());
        Stated value = Stated.of(name, text, null, source.position());
        product.sheet.add(value);
        return value;
    }
}
