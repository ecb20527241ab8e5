package io.github.mtassets.examples;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.traversal.FieldValue;
import io.github.mtassets.model.traversal.Traversal;
import io.github.mtassets.xml.AssetXml;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** Prints every value of an asset without knowing its class. */
public final class ListFields {
    private ListFields() {}

    public static void main(String[] args) throws IOException {
        Asset asset = AssetXml.reader()
                .read(Path.of("examples/tool-list.xml"))
                .getAssets()
                .get(0);

        Traversal.walk(asset).filter(field -> field.getText().isPresent()).forEach(System.out::println);
        Optional<String> pot = Traversal.find(asset, "lifeCycle.location.value").flatMap(FieldValue::getText);

        System.out.println("pot " + pot.orElse("not known"));
    }
}
