package io.github.mtassets.model.tool;

import io.github.mtassets.model.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** What a reason speaks of: the tool as a whole, or one of its items. */
record Subject(@Nullable CuttingItem item) {
    static final Subject TOOL = new Subject(null);

    String name() {
        return item == null
                ? "it"
                : item.getIndices()
                        .map(indices -> "item " + Text.brief(indices.toString()))
                        .orElse("an item");
    }

    /** A reason whose words follow the subject's name. */
    Reason reason(String code, String words) {
        return about(code, name() + " " + words);
    }

    /** A reason whose words follow "its". */
    Reason reasonOfPart(String code, String words) {
        return about(code, (item == null ? "its " : name() + "'s ") + words);
    }

    Reason about(String code, String text) {
        return Reason.of(code, text)
                .with("item", item == null ? null : item.getIndices().orElse(null));
    }
}
