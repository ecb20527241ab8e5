package io.github.mtassets.json.internal.form;

import io.github.mtassets.model.internal.fields.AssetShapes;
import io.github.mtassets.model.internal.fields.CommonTables;
import io.github.mtassets.model.internal.fields.DocumentTables;
import io.github.mtassets.model.internal.shape.Kind;
import io.github.mtassets.model.internal.shape.Member;
import io.github.mtassets.model.internal.shape.Shape;
import io.github.mtassets.model.internal.shape.Spelling;
import io.github.mtassets.xml.internal.mapping.ContentModel;
import io.github.mtassets.xml.internal.mapping.Place;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * How the agent's JSON shapes one element. That depends on the element's name and place and never on its content, so
 * the reader and the writer come to the same form. It follows from the layouts, but for the special cases named here.
 */
public final class Form {
    /** The ways in which the agent prints an element. */
    public enum Style {
        /** An object, with a key for each attribute and each name of a child. */
        OBJECT,
        /** A plain scalar, as long as it has nothing but text. */
        SCALAR,
        /** Like {@link #SCALAR}, and with markup like {@link #RAW}. */
        PROSE,
        /** Its inner XML as one string. */
        RAW,
        /** Its children in an array, or in version 2 in an array for each name. */
        LIST,
        /** Its entries and their cells as nested objects. */
        TABLE,
        /** Unknown to the model, with a key for each name of a child. */
        NODE,
        /** Unknown to the model, with its structured children as in a {@link #LIST}. */
        LIST_NODE
    }

    /** Elements that are model objects, and that the agent prints like the wrappers of lists. */
    private static final Set<String> LIST_SHAPES = Set.of("CutterStatus", "ParameterSet", "TargetGroup");

    private static final Set<String> CONFIGURATION_LISTS =
            Set.of("CoordinateSystems", "Specifications", "ImageFiles", "PowerSources", "Channels");
    private static final Set<String> VECTORS = Set.of("Origin", "Translation", "Rotation", "Scale", "Axis");
    private static final Set<String> ASSETS_WITH_LIST_NODES = Set.of("Part", "PartArchetype", "Task", "TaskArchetype");

    public static final Form NODE = new Form(Style.NODE);
    public static final Form DOCUMENT = new Form(Style.OBJECT);
    private static final Form LIST_NODE = new Form(Style.LIST_NODE);
    private static final Form QIF = new Form(Style.NODE);
    private static final Form CONFIGURATION_NODE = new Form(Style.NODE);
    private static final Form CONFIGURATION_LIST = new Form(Style.LIST_NODE);
    private static final Form VECTOR = new Form(Style.NODE);
    private static final Map<Object, Form> KNOWN = new ConcurrentHashMap<>();

    private final Style style;
    private final @Nullable ContentModel layout;
    private final @Nullable Member textMember;
    private final boolean repeated;
    private final boolean asset;

    private Form(Style style) {
        this(style, null, null, false, false);
    }

    private Form(Style style, @Nullable ContentModel layout, @Nullable Member plain, boolean repeated, boolean asset) {
        Place text = layout == null ? null : layout.text();
        this.style = style;
        this.layout = layout;
        this.textMember = text == null ? plain : text.member();
        this.repeated = repeated;
        this.asset = asset;
    }

    public static Form ofAsset(String name) {
        Shape shape = AssetShapes.named(name);
        return ofPart(shape == null ? CommonTables.GenericAssetFields.SHAPE : shape, shape != null);
    }

    private static Form ofPart(Shape shape, boolean standardAsset) {
        return KNOWN.computeIfAbsent(shape, key -> {
            ContentModel layout = ContentModel.of(shape);
            return new Form(styleOf(layout), layout, null, false, standardAsset);
        });
    }

    private static Form of(Place place) {
        ContentModel layout = place.content();
        if (place.isWrapper()) {
            return new Form(place.name().equals("Coordinator") ? Style.OBJECT : Style.LIST, layout, null, false, false);
        }
        boolean repeated = place.member().isList();
        Style style = layout != null ? styleOf(layout) : repeated ? Style.OBJECT : Style.SCALAR;
        return new Form(style, layout, layout == null ? place.member() : null, repeated, false);
    }

    private static Style styleOf(ContentModel layout) {
        String name = layout.shape().name();
        if (layout.isFree()) {
            return name.equals("Description") ? Style.PROSE : Style.RAW;
        }
        return LIST_SHAPES.contains(name)
                ? Style.LIST
                : name.equals("TargetRequirementTable") ? Style.TABLE : Style.OBJECT;
    }

    public Form child(String name) {
        if (layout == null) {
            return unlaidChild(name);
        }
        Place foreign = layout.foreignChild();
        if (foreign != null && Keys.localName(name).equals(foreign.name())) {
            return QIF;
        }
        Place place = layout.anyChild() != null && name.indexOf(':') < 0 ? layout.anyChild() : layout.child(name);
        if (place != null) {
            Form known = KNOWN.get(place);
            return known != null ? known : KNOWN.computeIfAbsent(place, key -> of(place));
        }
        if (layout.shape().carries(name)) {
            return CONFIGURATION_NODE.child(name);
        }
        return ASSETS_WITH_LIST_NODES.contains(layout.shape().name()) ? LIST_NODE : NODE;
    }

    private Form unlaidChild(String name) {
        if (equals(DOCUMENT) && name.equals(Keys.HEADER)) {
            return ofPart(DocumentTables.HeaderFields.SHAPE, false);
        }
        if (equals(CONFIGURATION_NODE) || equals(CONFIGURATION_LIST)) {
            return VECTORS.contains(name)
                    ? VECTOR
                    : CONFIGURATION_LISTS.contains(name) ? CONFIGURATION_LIST : CONFIGURATION_NODE;
        }
        return equals(QIF) || equals(LIST_NODE) ? LIST_NODE : NODE;
    }

    public Style style() {
        return style;
    }

    /** Whether the model has no field for the element, or takes all of its content as it stands. */
    public boolean isNode() {
        return style == Style.NODE || style == Style.LIST_NODE;
    }

    /** Whether the text under {@code value} is XML. */
    public boolean hasRawValue() {
        return style == Style.RAW || style == Style.PROSE;
    }

    /** Whether the element is an item of a list, and so in an array even when it is the only one. */
    public boolean isRepeated() {
        return repeated;
    }

    /** Whether an array of numbers is one value here. */
    public boolean isVector() {
        return equals(VECTOR) || (textMember != null && textMember.kind() == Kind.DIMENSIONS);
    }

    public boolean isHeader() {
        return layout != null && layout.shape().name().equals(Keys.HEADER);
    }

    /** The field that the element's text is. */
    public @Nullable Member textMember() {
        return textMember;
    }

    public @Nullable Member attributeMember(String name) {
        Place place = layout == null ? null : layout.attribute(name);
        return place == null ? null : place.member();
    }

    /** The name of the children, if they can have only one. */
    public @Nullable String itemName() {
        if (layout == null || layout.anyChild() != null) {
            return null;
        }
        List<String> names = Arrays.stream(layout.members())
                .flatMap(member -> member.spellings().stream())
                .filter(spelling -> spelling.impliedType() == null)
                .map(Spelling::name)
                .filter(name -> layout.child(name) != null)
                .distinct()
                .toList();
        return names.size() == 1 ? names.get(0) : null;
    }

    /** The child that a scalar under this key is, or null if it is an attribute or the element's text. */
    public @Nullable String childOfScalar(String key) {
        if (key.equals(Keys.VALUE) || attributeMember(key) != null) {
            return null;
        }
        if (!Keys.looksLikeAttribute(key)) {
            return key;
        }
        // MTConnect.NET starts the names of some children in lower case.
        String capitalised = Character.toUpperCase(key.charAt(0)) + key.substring(1);
        if (layout == null || layout.child(capitalised) == null) {
            return null;
        }
        Style childStyle = child(capitalised).style;
        return childStyle == Style.SCALAR || childStyle == Style.PROSE ? capitalised : null;
    }

    /** Whether a scalar only repeats what the document says elsewhere, or is no part of it. */
    public boolean passesOver(String key, String text) {
        return switch (key) {
            case "type" ->
                asset && Objects.requireNonNull(layout).shape().name().equals(text);
            case "instanceId" -> asset;
            case Keys.JSON_VERSION -> equals(DOCUMENT);
            case Keys.SCHEMA_VERSION -> equals(DOCUMENT) || isHeader();
            // The agent sends it so over MQTT.
            case "deviceModelChangeTime" -> text.isEmpty() && isHeader();
            default -> false;
        };
    }
}
