package io.github.mtassets.agent;

import io.github.mtassets.agent.internal.CanonicalForm;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.Term;
import io.github.mtassets.model.internal.shape.Composite;
import io.github.mtassets.model.internal.shape.Composites;
import io.github.mtassets.model.internal.shape.Malformed;
import io.github.mtassets.model.internal.shape.Member;
import io.github.mtassets.model.node.TextNode;
import io.github.mtassets.model.tool.CuttingTool;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells a small tool of the standard's own fields and terms. XML carries such a tool unchanged and far from any limit,
 * so a buffer need not write it and read it back to find out.
 */
final class PlainTool {
    private static final int MOST_VALUES = 1000;
    private static final int DEEPEST = 20;
    private static final int LONGEST_TEXT = 500;

    private int values;

    private PlainTool() {}

    static boolean is(Asset asset, CanonicalForm form) {
        return asset instanceof CuttingTool
                && form.depth() <= DEEPEST
                && form.unreadableValue().isEmpty()
                && new PlainTool().isPlain(asset);
    }

    private boolean isPlain(Composite object) {
        @Nullable Object[] slots = Composites.slots(object);
        for (Member member : Composites.shape(object).members()) {
            Object slot = slots[member.index()];
            if (slot != null && !isPlain(member, slot)) {
                return false;
            }
        }
        return Composites.extensions(object).isEmpty();
    }

    private boolean isPlain(Member member, Object slot) {
        if (++values > MOST_VALUES || slot instanceof Malformed) {
            return false;
        }
        return switch (member.kind()) {
            case DECIMAL, BOOLEAN, TIME -> !member.isList();
            case INTEGER -> slot instanceof Integer;
            case TEXT -> !member.isList() && isPlain(member.type().print(slot));
            case TERM -> slot instanceof List<?> terms ? arePlain(member, terms) : ((Term) slot).isKnown();
            case ELEMENT -> slot instanceof List<?> parts ? arePlain(member, parts) : isPlain((Composite) slot);
            case CONTENT ->
                slot instanceof List<?> nodes
                        && nodes.size() == 1
                        && nodes.get(0) instanceof TextNode text
                        && isPlain(text.getText());
            case DIMENSIONS, META -> false;
        };
    }

    private boolean arePlain(Member member, List<?> items) {
        for (Object item : items) {
            if (!isPlain(member, item)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isPlain(String text) {
        if (text.length() > LONGEST_TEXT) {
            return false;
        }
        for (int i = 0; i < text.length(); i++) {
            if (Character.isISOControl(text.charAt(i)) || text.charAt(i) >= Character.MIN_SURROGATE) {
                return false;
            }
        }
        return true;
    }
}
