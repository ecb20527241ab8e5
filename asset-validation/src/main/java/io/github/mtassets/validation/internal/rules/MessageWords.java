package io.github.mtassets.validation.internal.rules;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.internal.shape.Composite;
import io.github.mtassets.model.internal.shape.Composites;
import io.github.mtassets.model.internal.text.Decimals;
import io.github.mtassets.model.internal.text.Text;
import java.math.BigDecimal;
import java.util.List;

/** Puts values into messages. */
final class MessageWords {
    static final String TOKEN_ADVICE = "use letters, digits and . - _ : only, with no spaces";

    private MessageWords() {}

    /** The element's name as documents write it. */
    static String name(Composite element) {
        return element instanceof Asset asset
                ? Text.brief(asset.getAssetType())
                : Text.brief(Composites.shape(element).nameOf(element));
    }

    static String number(BigDecimal value) {
        return Text.brief(Decimals.print(value));
    }

    /** Such as "A, B or C". */
    static String list(List<?> items, String conjunction) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < items.size(); i++) {
            text.append(i == 0 ? "" : i == items.size() - 1 ? " " + conjunction + " " : ", ");
            text.append(Text.brief(items.get(i).toString()));
        }
        return text.toString();
    }
}
