package io.github.mtassets.tooldata.iso13399;

import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.tooldata.ToolDataRuleIds;
import io.github.mtassets.tooldata.internal.catalog.DataSheet;
import io.github.mtassets.tooldata.internal.catalog.Stated;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says which of a product's values may reach a field, and reports the others. Real files are wrong in ways that parse. */
final class Trust {
    private static final Set<String> NOT_OF_AN_INSERT = Set.of(
            "LF", "OAL", "LPR", "LUX", "LBX", "BDX", "DF", "DMM", "DCONMS", "LS", "H", "WF", "HF", "RPMX", "DCX");
    private static final Set<String> NOT_OF_A_HOLDER = Set.of("DC", "APMX", "RE", "L", "IC", "W1", "BS", "SIG");
    private static final Set<String> OF_EVERY_INSERT = Set.of("IC", "L", "RE", "W1");
    private static final Set<String> OF_EVERY_SEAT = Set.of("IC", "KAPR", "LF", "WF", "HF");

    private final Product product;
    private final DataSheet sheet;
    private final boolean isMerged;
    private final Set<Stated> withheld = Collections.newSetFromMap(new IdentityHashMap<>());

    Trust(Product product) {
        this.product = product;
        this.sheet = product.sheet;
        this.isMerged = isMerged();
        if (isMerged) {
            String codes = orderCodes().limit(2).map(Text::quote).collect(Collectors.joining(" and "));
            sheet.warn(
                    ToolDataRuleIds.IMPLAUSIBLE,
                    sheet.start(),
                    product.id,
                    "The item mixes two products, as it has "
                            + (orderCodes().count() > 1 ? "the order codes " + codes : "unrelated classes")
                            + ", so none of its sizes is taken; ask the maker for a new file");
        } else {
            withholdForeign();
            withholdUnassigned();
        }
    }

    List<Stated> values(String symbol) {
        return isMerged
                ? List.of()
                : sheet.get(symbol).stream()
                        .filter(value -> !withheld.contains(value))
                        .toList();
    }

    /** The full name of the grade is a property, and a {@code GRADE} record may have only a part of it. */
    Optional<String> grade() {
        List<Stated> named = values(Dictionary.GRADE);
        return sheet.text(named.isEmpty() && !isMerged ? product.grades : named);
    }

    private boolean isMerged() {
        Set<ProductKind> classes = product.kindsOfClasses;
        boolean unrelated =
                classes.contains(ProductKind.HOLDER) && classes.size() > 1 && !product.kinds.containsAll(classes);
        return !product.isAssembly() && (unrelated || orderCodes().count() > 1);
    }

    private Stream<String> orderCodes() {
        return sheet.get("ORDCODE").stream()
                .filter(code -> code.index().isEmpty())
                .map(Stated::text)
                .distinct();
    }

    private void withholdForeign() {
        boolean insert = product.isOnly(ProductKind.INSERT);
        if (insert || product.isOnly(ProductKind.HOLDER)) {
            Set<String> foreign = insert ? NOT_OF_AN_INSERT : NOT_OF_A_HOLDER;
            withhold(
                    value -> foreign.contains(value.name()),
                    ToolDataRuleIds.IMPLAUSIBLE,
                    (insert ? "An insert" : "A holder") + " cannot have these, so they are not taken: ");
        }
    }

    /**
     * Some writers pour several records into one item, and give an index only to what more than one of them has. A value
     * without one may be of either, unless no product of this kind can be without it.
     */
    private void withholdUnassigned() {
        long records = sheet.get(Dictionary.UNIT_SYSTEM).stream()
                .map(Stated::index)
                .distinct()
                .count();
        if (records > 1) {
            boolean hasSeat = !sheet.get("CICT").isEmpty() || !sheet.get("MIID").isEmpty();
            Set<String> certain =
                    product.isOnly(ProductKind.INSERT) ? OF_EVERY_INSERT : hasSeat ? OF_EVERY_SEAT : Set.of();
            withhold(
                    value -> value.index().isEmpty()
                            && (Dictionary.sizes().containsKey(value.name())
                                    || value.name().equals("RPMX")
                                    || value.name().equals("DCONMS"))
                            && !certain.contains(value.name()),
                    ToolDataRuleIds.RIVAL_VALUES,
                    "The item holds " + records
                            + " rival records and does not say which one these belong to, so they are not taken: ");
        }
    }

    private void withhold(Predicate<Stated> isDoubtful, String ruleId, String reason) {
        List<Stated> doubtful = sheet.all().stream()
                .filter(value -> isDoubtful.test(value) && !withheld.contains(value))
                .toList();
        if (!doubtful.isEmpty()) {
            withheld.addAll(doubtful);
            String names = doubtful.stream().map(Stated::name).distinct().collect(Collectors.joining(", "));
            sheet.warn(ruleId, doubtful.get(0), reason + names);
        }
    }
}
