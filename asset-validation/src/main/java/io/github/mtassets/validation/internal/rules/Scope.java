package io.github.mtassets.validation.internal.rules;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.internal.fields.CommonTables.AssetFields;
import io.github.mtassets.model.internal.shape.Field;
import io.github.mtassets.model.internal.shape.ModelPath;
import io.github.mtassets.model.report.Finding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where a walk stands, and what it has found. The path is a stack that is put into words only for a finding, so that
 * a clean asset costs no text.
 */
final class Scope {
    private final List<Entry> entries = new ArrayList<>();
    private String[] properties = new String[8];
    private int[] positions = new int[8];
    private final Map<String, Set<String>> saidByRule = new HashMap<>();
    private int depth;
    private int assetNumber = -1;
    private @Nullable Asset asset;

    private record Entry(int assetNumber, Finding finding) {}

    /** A place to come back to, for the rules that can speak only once they have seen every asset. */
    record Bookmark(int assetNumber, @Nullable String assetId, ModelPath path) {}

    /** Steps into a property; a position that is not negative names an item of it. */
    void enter(String property, int position) {
        if (depth == properties.length) {
            properties = Arrays.copyOf(properties, 2 * depth);
            positions = Arrays.copyOf(positions, 2 * depth);
        }
        properties[depth] = property;
        positions[depth++] = position;
    }

    void leave() {
        depth--;
    }

    /** What is found from now on is listed after what was found before, and concerns this asset. */
    void concern(@Nullable Asset next) {
        assetNumber++;
        asset = next;
    }

    @Nullable
    Asset asset() {
        return asset;
    }

    ModelPath path() {
        ModelPath path = ModelPath.ROOT;
        for (int i = 0; i < depth; i++) {
            path = path.item(properties[i], positions[i]);
        }
        return path;
    }

    Bookmark bookmark() {
        return new Bookmark(assetNumber, assetId(), path());
    }

    /** Reports on the object at which the walk stands. */
    void report(StandardRule rule, String message) {
        add(finding(rule, message), path());
    }

    /** Reports on one of its fields. */
    void report(StandardRule rule, Field<?> field, @Nullable String value, String message) {
        report(rule, field.name(), -1, value, message);
    }

    void report(StandardRule rule, String property, int position, @Nullable String value, String message) {
        add(finding(rule, message).value(value), path().item(property, position));
    }

    void report(StandardRule rule, Bookmark place, @Nullable String value, String message) {
        Finding.Builder finding = finding(rule, message).value(value).assetId(place.assetId());
        add(place.assetNumber(), finding.path(place.path().toString()).build());
    }

    void add(Finding.Builder finding, ModelPath path) {
        add(finding.assetId(assetId()).path(path.toString()).build());
    }

    void add(Finding finding) {
        add(assetNumber, finding);
    }

    private void add(int number, Finding finding) {
        if (!saidByRule.getOrDefault(finding.getRuleId(), Set.of()).contains(finding.getPath())) {
            entries.add(new Entry(number, finding));
        }
    }

    /** Notes a finding of the reader's, so that its rule does not speak of that place again. */
    void said(Finding finding) {
        saidByRule.computeIfAbsent(finding.getRuleId(), rule -> new HashSet<>()).add(finding.getPath());
    }

    /** Everything found, asset by asset. */
    List<Finding> findings() {
        entries.sort(Comparator.comparingInt(Entry::assetNumber));
        return entries.stream().map(Entry::finding).toList();
    }

    private @Nullable String assetId() {
        return asset == null ? null : AssetFields.ASSET_ID.get(asset);
    }

    private static Finding.Builder finding(StandardRule rule, String message) {
        return Finding.builder(rule.id(), rule.severity(), message).clause(rule.clause());
    }
}
