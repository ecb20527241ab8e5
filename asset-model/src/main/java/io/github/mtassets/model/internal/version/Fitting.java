package io.github.mtassets.model.internal.version;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.Header;
import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.internal.fields.CuttingToolTables.CuttingToolLifeCycleFields;
import io.github.mtassets.model.internal.number.StatedUnits;
import io.github.mtassets.model.internal.shape.Composite;
import io.github.mtassets.model.internal.shape.Composites;
import io.github.mtassets.model.internal.shape.Dialects;
import io.github.mtassets.model.internal.shape.Field;
import io.github.mtassets.model.internal.shape.Kind;
import io.github.mtassets.model.internal.shape.Malformed;
import io.github.mtassets.model.internal.shape.Member;
import io.github.mtassets.model.internal.shape.ModelPath;
import io.github.mtassets.model.internal.shape.Shape;
import io.github.mtassets.model.internal.shape.Spelling;
import io.github.mtassets.model.internal.shape.Word;
import io.github.mtassets.model.internal.text.Reading;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.measurement.LimitedValue;
import io.github.mtassets.model.node.Extensions;
import io.github.mtassets.model.parameter.Parameter;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.tool.CuttingToolLifeCycle;
import io.github.mtassets.model.tool.Life;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Holds the parts of one document against a version's XSD, or against the reference agent. Depending on the purpose it
 * only reports, or also returns copies from which everything unacceptable is left out. Not thread-safe.
 */
public final class Fitting {
    private final long dialect;
    private final Purpose purpose;
    private final Objections objections;
    private final ValueFitting values;
    private final NodeFitting nodes;
    private final @Nullable AgentRelease release;
    private boolean bare;

    public Fitting(SchemaVersion version, Purpose purpose) {
        this.dialect = purpose == Purpose.AGENT ? Dialects.AGENT : Dialects.of(version);
        this.purpose = purpose;
        this.objections = new Objections(purpose, version);
        this.values = new ValueFitting(purpose);
        this.release = purpose == Purpose.AGENT ? new AgentRelease(version, objections) : null;
        this.nodes = new NodeFitting(objections, release);
    }

    public long dialect() {
        return dialect;
    }

    /** The findings since the last call. An error among them means that no acceptable output exists. */
    public List<Finding> drainFindings() {
        return objections.drain();
    }

    /** Keeps the memory of a stream bounded. An id that comes again much later is then not reported. */
    public void forgetOldIds() {
        values.forgetOldIds();
    }

    /** Fits the header and the vendor content of a document, but not its assets. */
    public AssetDocument fitEnvelope(AssetDocument document) {
        objections.concern(null);
        bare = false;
        AssetDocument.Builder fitted = document.toBuilder();
        ModelPath path = ModelPath.ROOT.field("header");
        Optional<Header> header = document.getHeader();
        if (header.isPresent()) {
            fitted.header((Header) fit(header.get(), path, dialect));
        } else if (!document.isBare() && (purpose == Purpose.FAITHFUL || purpose == Purpose.SCHEMA)) {
            objections.miss(path, "The document", "Header", true, false);
        }
        return fitted.extensions(nodes.fitExtensions(document, ModelPath.ROOT)).build();
    }

    /** The asset as it may be written, or null if its type is left out. */
    public @Nullable Asset fitAsset(Asset asset, ModelPath path, boolean isBare) {
        objections.concern(asset.getAssetId().orElse(null));
        bare = isBare;
        Shape shape = Composites.shape(asset);
        if ((shape.dialects() & dialect) != 0) {
            if (release == null) {
                return (Asset) fit(asset, path, dialect);
            }
            release.begin(asset);
            Asset fitted = (Asset) fit(asset, path, dialect);
            return fitted == null ? null : release.finish(fitted, path);
        }
        if (purpose != Purpose.DECLARED || (shape.dialects() & Dialects.everyXsdLike(dialect)) != 0) {
            objections.refuse(
                    path,
                    "Asset type " + Text.brief(asset.getAssetType()),
                    ValueFitting.lacks("such type", shape.dialects(), dialect));
        }
        if (purpose.prunes() && isBare) {
            objections.miss(path, "The output", "asset", false, true);
        }
        return purpose.prunes() ? null : asset;
    }

    private @Nullable Composite fit(Composite element, ModelPath path, long outer) {
        Shape shape = Composites.shape(element);
        long within = shape.dialectWithin(outer);
        int mark = objections.mark();
        @Nullable Object[] original = Composites.slots(element);
        @Nullable Object[] slots = original;
        boolean changed = false;
        boolean mayBearUnits =
                purpose.prunes() && !Composites.extensions(element).getNested().isEmpty();
        long toLookAt = needingALook(shape, original, within) | (mayBearUnits || release != null ? spelt(shape) : 0);
        for (long left = toLookAt; left != 0; left &= left - 1) {
            Member member = shape.members()[Long.numberOfTrailingZeros(left)];
            Object slot = original[member.index()];
            Object fitted = slot == null ? null : fitMember(element, member, slot, path, within);
            if (fitted == null && purpose.prunes()) {
                String fallback = slot == null ? member.fallback(element, within) : null;
                fitted = fallback == null ? null : member.type().parse(fallback, new Reading());
            }
            if (fitted == null && member.isDemanded(within)) {
                if (purpose.prunes() && shape.isDroppable() && (slot != null || isOwnText(member))) {
                    objections.rewind(mark);
                    objections.refuse(path, Text.brief(shape.nameOf(element)), whyDropped(member, slot, within));
                    return null;
                }
                missing(element, member, path, within, slot != null);
            }
            if (isReplaced(slot, fitted)) {
                slots = changed ? slots : original.clone();
                slots[member.index()] = fitted;
                changed = true;
            }
        }
        if (element instanceof CuttingToolLifeCycle) {
            @Nullable Object[] paired = pairCountWithItems(slots, path);
            changed |= isReplaced(slots, paired);
            slots = paired;
        }
        if (!shape.oneOf().isEmpty()) {
            requireOneOf(shape, slots, path);
        }
        Extensions extensions = nodes.fitExtensions(element, path);
        if (!changed && !isReplaced(Composites.extensions(element), extensions)) {
            return element;
        }
        Composite fitted = shape.create(slots, extensions);
        String units = StatedUnits.other(element);
        if (units != null && !units.equals(StatedUnits.other(fitted)) && holdsOneQuantity(element)) {
            objections.rewind(mark);
            objections.refuse(path, Text.brief(shape.nameOf(element)), lacksUnits(units));
            return null;
        }
        return fitted;
    }

    private static boolean holdsOneQuantity(Composite element) {
        return element instanceof LimitedValue || element instanceof Life || element instanceof Parameter;
    }

    private static String lacksUnits(String units) {
        return "does not take the unit " + Text.quote(units) + " there, and without it the number would mislead";
    }

    /** A bit for each member that the dialect might object to, or might want; that is true of few. */
    private long needingALook(Shape shape, @Nullable Object[] slots, long within) {
        long present = 0;
        long malformed = 0;
        long taken = shape.unrestrictedMembers(within);
        Member[] members = shape.members();
        for (int i = 0; i < members.length; i++) {
            Object slot = slots[i];
            if (slot != null) {
                present |= 1L << i;
                malformed |= slot instanceof Malformed ? 1L << i : 0;
                taken |= slot instanceof Word term && members[i].takes(term, within) ? 1L << i : 0;
            }
        }
        long wanted = purpose.prunes() ? (1L << shape.size()) - 1 : shape.demandedMembers(within);
        return (present & ~taken) | malformed | (wanted & ~present);
    }

    /** A bit for each member that has a place of its own, unlike one that is its element's name. */
    private static long spelt(Shape shape) {
        long spelt = 0;
        for (Member member : shape.members()) {
            spelt |= member.spellings().isEmpty() ? 0 : 1L << member.index();
        }
        return spelt;
    }

    /** Fitting returns the very object that it was given when it has nothing to change. */
    @SuppressWarnings("ReferenceEquality")
    private static boolean isReplaced(@Nullable Object before, @Nullable Object after) {
        return before != after;
    }

    private static boolean isOwnText(Member member) {
        return member.spellings().get(0).site() == Spelling.Site.TEXT;
    }

    private String whyDropped(Member member, @Nullable Object slot, long within) {
        if (slot == null) {
            return "needs a " + member.label() + " in it";
        }
        Object value = member.isList() ? ((List<?>) slot).get(0) : slot;
        return "cannot take its " + member.label() + " "
                + Text.quote(member.type().print(value)) + "; it "
                + Objects.requireNonNullElse(values.objection(member, value, within, false), "has no place for that");
    }

    private void missing(Composite element, Member member, ModelPath path, long within, boolean wasLeftOut) {
        boolean agentSuppliesIt = bare && member.isSuppliedByAgent() && purpose != Purpose.SCHEMA;
        boolean anotherRuleCoversIt = purpose == Purpose.DECLARED && (member.isRequired(within) || isOwnText(member));
        if (!agentSuppliesIt && !anotherRuleCoversIt) {
            String owner = Text.brief(Composites.shape(element).nameOf(element));
            objections.miss(path.field(member.name()), owner, member.label(), member.isRequired(within), wasLeftOut);
        }
    }

    /** The count is an attribute of the list of items, so each of the two needs the other. */
    private @Nullable Object[] pairCountWithItems(@Nullable Object[] slots, ModelPath path) {
        Field<Integer> count = CuttingToolLifeCycleFields.CUTTING_ITEM_COUNT;
        boolean hasCount = slots[count.index()] != null;
        if (purpose == Purpose.DECLARED
                || hasCount == (slots[CuttingToolLifeCycleFields.CUTTING_ITEMS.index()] != null)) {
            return slots;
        }
        if (!hasCount) {
            objections.miss(path.field(count.name()), "CuttingItems", "count", true, false);
            return slots;
        }
        objections.refuse(path.field(count.name()), "CuttingItems", "needs a CuttingItem in it");
        if (!purpose.prunes()) {
            return slots;
        }
        @Nullable Object[] without = slots.clone();
        without[count.index()] = null;
        return without;
    }

    private void requireOneOf(Shape shape, @Nullable Object[] slots, ModelPath path) {
        for (Member member : shape.oneOf()) {
            if (slots[member.index()] != null) {
                return;
            }
        }
        if (purpose == Purpose.FAITHFUL || purpose == Purpose.SCHEMA) {
            String either = shape.oneOf().stream().map(Member::label).collect(Collectors.joining(" or "));
            objections.miss(path, shape.name(), either, true, false);
        }
    }

    private @Nullable Object fitMember(Composite owner, Member member, Object slot, ModelPath path, long within) {
        String objection = values.objectionToField(member, within);
        if (objection == null && purpose.prunes()) {
            objection = objectionToUnits(owner, member);
        }
        if (objection == null && release != null) {
            objection = release.objectionToField(owner, member, slot);
        }
        if (objection != null) {
            objections.refuse(path.field(member.name()), label(owner, member), objection);
            return purpose.prunes() ? null : slot;
        }
        if ((member.dialects() & within) == 0) {
            return slot;
        }
        return member.isList()
                ? fitList(owner, member, (List<?>) slot, path, within)
                : fitValue(owner, member, slot, path, -1, within);
    }

    /** A unit on an element that holds just a number, such as a volume, is vendor content that no dialect takes. */
    private static @Nullable String objectionToUnits(Composite owner, Member member) {
        Extensions around = Composites.extensions(owner).getNested().get(member.label());
        String units = around == null || !member.kind().canBeMalformed() ? null : StatedUnits.attribute(around);
        return units == null ? null : lacksUnits(units);
    }

    private @Nullable Object fitList(Composite owner, Member member, List<?> items, ModelPath path, long within) {
        int limit = purpose == Purpose.DECLARED ? Integer.MAX_VALUE : member.limit(within);
        List<Object> kept = null;
        int count = 0;
        for (int i = 0; i < items.size(); i++) {
            Object item = items.get(i);
            Object fitted = fitValue(owner, member, item, path, i, within);
            if (fitted != null && ++count > limit) {
                objections.refuse(
                        path.item(member.name(), i),
                        label(owner, member) + " number " + (i + 1),
                        "takes at most " + limit);
                fitted = purpose.prunes() ? null : fitted;
            }
            if (kept == null && isReplaced(item, fitted)) {
                kept = new ArrayList<>(items.subList(0, i));
            }
            if (kept != null && fitted != null) {
                kept.add(fitted);
            }
        }
        return kept == null ? items : kept.isEmpty() ? null : List.copyOf(kept);
    }

    private @Nullable Object fitValue(
            Composite owner, Member member, Object value, ModelPath path, int index, long within) {
        if (member.kind() == Kind.CONTENT) {
            return nodes.fitContent(owner, value, path, within);
        }
        String objection = values.objection(member, value, within, true);
        if (objection == null && release != null) {
            objection = release.objectionToValue(value);
        }
        if (objection != null) {
            String thing = value instanceof Composite child
                    ? Text.brief(Composites.shape(child).nameOf(child))
                    : label(owner, member) + " " + Text.quote(member.type().print(value));
            objections.refuse(path.item(member.name(), index), thing, objection);
            return purpose.prunes() ? null : value;
        }
        return value instanceof Composite child ? fit(child, path.item(member.name(), index), within) : value;
    }

    private static String label(Composite owner, Member member) {
        return Text.brief(Composites.shape(owner).nameOf(owner)) + " " + member.label();
    }
}
