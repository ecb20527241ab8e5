package io.github.mtassets.model.measurement;

import static io.github.mtassets.model.internal.shape.DialectSet.AGENT;
import static io.github.mtassets.model.internal.shape.DialectSet.version;

import io.github.mtassets.model.Term;
import io.github.mtassets.model.internal.shape.Vocabulary;
import io.github.mtassets.model.internal.text.XmlNames;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** What is measured on a cutting tool or a cutting item. The name is that of the XML element. */
public final class MeasurementType extends Term {
    private static final Vocabulary<MeasurementType> TERMS =
            new Vocabulary<>("measurement", MeasurementType::new).freeIn(AGENT);
    private static final Map<MeasurementType, Facts> FACTS = new HashMap<>();

    /** The widest diameter of the tool's body (BDX, millimetres). */
    public static final MeasurementType BODY_DIAMETER_MAX =
            define(TERMS.add("BodyDiameterMax"), "BDX", Units.MILLIMETER, Place.ASSEMBLY);

    /** The length of the body from the tip to the flange or shank (LBX, millimetres). */
    public static final MeasurementType BODY_LENGTH_MAX =
            define(TERMS.add("BodyLengthMax"), "LBX", Units.MILLIMETER, Place.ASSEMBLY);

    /** The largest diameter that the tool cuts (DC, millimetres). */
    public static final MeasurementType CUTTING_DIAMETER_MAX =
            define(TERMS.add("CuttingDiameterMax"), "DC", Units.MILLIMETER, Place.ASSEMBLY);

    /** The deepest cut that the edges can take (APMX, millimetres). */
    public static final MeasurementType DEPTH_OF_CUT_MAX =
            define(TERMS.add("DepthOfCutMax"), "APMX", Units.MILLIMETER, Place.ASSEMBLY);

    /** The widest diameter of the holder's flange (DF, millimetres). */
    public static final MeasurementType FLANGE_DIAMETER_MAX =
            define(TERMS.add("FlangeDiameterMax"), "DF", Units.MILLIMETER, Place.ASSEMBLY);

    /** The length from end to end, taper included (OAL, millimetres). */
    public static final MeasurementType OVERALL_TOOL_LENGTH =
            define(TERMS.add("OverallToolLength"), "OAL", Units.MILLIMETER, Place.ASSEMBLY);

    /** The diameter of the round shank (DMM, millimetres). */
    public static final MeasurementType SHANK_DIAMETER =
            define(TERMS.add("ShankDiameter"), "DMM", Units.MILLIMETER, Place.ASSEMBLY);

    /** The height of a square shank (H, millimetres). */
    public static final MeasurementType SHANK_HEIGHT =
            define(TERMS.add("ShankHeight"), "H", Units.MILLIMETER, Place.ASSEMBLY);

    /** The length of the shank (LS, millimetres). */
    public static final MeasurementType SHANK_LENGTH =
            define(TERMS.add("ShankLength"), "LS", Units.MILLIMETER, Place.ASSEMBLY);

    /** How far the tool can reach into the work (LUX, millimetres). */
    public static final MeasurementType USABLE_LENGTH_MAX =
            define(TERMS.add("UsableLengthMax"), "LUX", Units.MILLIMETER, Place.ASSEMBLY);

    /** How far the tool stands out from its mounting face (LPR, millimetres). */
    public static final MeasurementType PROTRUDING_LENGTH =
            define(TERMS.add("ProtrudingLength"), "LPR", Units.MILLIMETER, Place.BOTH);

    /** The length from the gauge line to the cutting point (LF, millimetres). */
    public static final MeasurementType FUNCTIONAL_LENGTH =
            define(TERMS.add("FunctionalLength"), "LF", Units.MILLIMETER, Place.BOTH);

    /** The mass (WT, grams). */
    public static final MeasurementType WEIGHT = define(TERMS.add("Weight"), "WT", Units.GRAM, Place.BOTH);

    /** The length along a corner's chamfer (BCH, millimetres). No official XSD has it. */
    public static final MeasurementType CHAMFER_FLAT_LENGTH =
            define(TERMS.add("ChamferFlatLength", AGENT), "BCH", Units.MILLIMETER, Place.ITEM);

    /** The width of a corner's chamfer (CHW, millimetres). No official XSD has it. */
    public static final MeasurementType CHAMFER_WIDTH =
            define(TERMS.add("ChamferWidth", AGENT), "CHW", Units.MILLIMETER, Place.ITEM);

    /** The radius of the cutting corner (RE, millimetres). */
    public static final MeasurementType CORNER_RADIUS =
            define(TERMS.add("CornerRadius"), "RE", Units.MILLIMETER, Place.ITEM);

    /** The diameter that this edge cuts (DCx, millimetres). */
    public static final MeasurementType CUTTING_DIAMETER =
            define(TERMS.add("CuttingDiameter"), "DCx", Units.MILLIMETER, Place.ITEM);

    /** The length of the edge, as if its corners were sharp (L, millimetres). */
    public static final MeasurementType CUTTING_EDGE_LENGTH =
            define(TERMS.add("CuttingEdgeLength"), "L", Units.MILLIMETER, Place.ITEM);

    /** The height of the cutting point above the tool's base (HF, millimetres). */
    public static final MeasurementType CUTTING_HEIGHT =
            define(TERMS.add("CuttingHeight"), "HF", Units.MILLIMETER, Place.ITEM);

    /** The ideal sharp point from which sizes are taken (CRP, millimetres). */
    public static final MeasurementType CUTTING_REFERENCE_POINT = define(
            TERMS.alias(TERMS.add("CuttingReferencePoint"), "CuttingReferencePoiint", version("1.2")),
            "CRP",
            Units.MILLIMETER,
            Place.ITEM);

    /** The angle from the drive key to the main edge (DRVA, degrees). No official XSD has it. */
    public static final MeasurementType DRIVE_ANGLE =
            define(TERMS.add("DriveAngle", AGENT), "DRVA", Units.DEGREE, Place.ITEM);

    /** The diameter of the flange (DF, millimetres). */
    public static final MeasurementType FLANGE_DIAMETER =
            define(TERMS.add("FlangeDiameter"), "DF", Units.MILLIMETER, Place.ITEM);

    /** The sideways distance from the shank's back or axis to the cutting point (WF, millimetres). */
    public static final MeasurementType FUNCTIONAL_WIDTH =
            define(TERMS.add("FunctionalWidth"), "WF", Units.MILLIMETER, Place.ITEM);

    /** The tilt of the edge (degrees). */
    public static final MeasurementType INCLINATION_ANGLE =
            define(TERMS.add("InclinationAngle"), null, Units.DEGREE, Place.ITEM);

    /** The diameter of the circle that fits inside the insert (IC, millimetres). The standard spells it {@code IncribedCircleDiameter}. */
    public static final MeasurementType INSCRIBED_CIRCLE_DIAMETER = define(
            TERMS.mistakenAs(TERMS.add("IncribedCircleDiameter"), "InscribedCircleDiameter"),
            "IC",
            Units.MILLIMETER,
            Place.ITEM);

    /** The width of an insert that has no inscribed circle (W1, millimetres). No official XSD has it. */
    public static final MeasurementType INSERT_WIDTH =
            define(TERMS.add("InsertWidth", AGENT), "W1", Units.MILLIMETER, Place.ITEM);

    /** The angle of a drill's point (SIG, degrees). */
    public static final MeasurementType POINT_ANGLE = define(TERMS.add("PointAngle"), "SIG", Units.DEGREE, Place.ITEM);

    /** The length of one step of a stepped tool (SDLx, millimetres). */
    public static final MeasurementType STEP_DIAMETER_LENGTH =
            define(TERMS.add("StepDiameterLength"), "SDLx", Units.MILLIMETER, Place.ITEM);

    /** The angle of the cone that leads into a step (STAx, degrees). */
    public static final MeasurementType STEP_INCLUDED_ANGLE =
            define(TERMS.add("StepIncludedAngle"), "STAx", Units.DEGREE, Place.ITEM);

    /** The angle between the main edge and the direction of feed (KAPR, degrees). */
    public static final MeasurementType TOOL_CUTTING_EDGE_ANGLE =
            define(TERMS.add("ToolCuttingEdgeAngle"), "KAPR", Units.DEGREE, Place.ITEM);

    /** The angle between the main edge and the normal to the feed (PSIR, degrees). */
    public static final MeasurementType TOOL_LEAD_ANGLE =
            define(TERMS.add("ToolLeadAngle"), "PSIR", Units.DEGREE, Place.ITEM);

    /** The angle at which the tool is turned to the work (degrees). No official XSD has it. */
    public static final MeasurementType TOOL_ORIENTATION =
            define(TERMS.add("ToolOrientation", AGENT), null, Units.DEGREE, Place.ITEM);

    /** The length of the flat that smooths the surface (BS, millimetres). */
    public static final MeasurementType WIPER_EDGE_LENGTH =
            define(TERMS.add("WiperEdgeLength"), "BS", Units.MILLIMETER, Place.ITEM);

    private enum Place {
        ASSEMBLY,
        ITEM,
        BOTH
    }

    private record Facts(@Nullable String code, Units units, Place place) {}

    private MeasurementType(Entry entry) {
        super(entry);
    }

    /**
     * Returns the term of exactly this name, whether or not the standard has it.
     *
     * @throws IllegalArgumentException if the name is not one that an element can have
     */
    public static MeasurementType of(String name) {
        return TERMS.get(XmlNames.require(new QName(name)).getLocalPart());
    }

    /** Returns the terms that this library knows. Later releases may add to them. */
    public static List<MeasurementType> values() {
        return TERMS.values();
    }

    /**
     * Returns the types that have this ISO 13399 code, those of the assembly first; none if it is unknown. {@code DF}
     * gives two. A number may stand for the {@code x} of a code: {@code DC2} gives {@link #CUTTING_DIAMETER}.
     */
    public static List<MeasurementType> findByCode(String code) {
        String general = code.replaceFirst("(?<=\\D)\\d{1,9}$", "x");
        String wanted = general.equals("LFx") ? "LF" : general;
        return values().stream()
                .filter(type -> type.getCode()
                        .filter(own -> own.equals(code) || own.equals(wanted))
                        .isPresent())
                .toList();
    }

    private static MeasurementType define(MeasurementType type, @Nullable String code, Units units, Place place) {
        FACTS.put(type, new Facts(code, units, place));
        return type;
    }

    /** Returns the ISO 13399 code, in which an {@code x} stands for the number of an item; empty if the standard gives none. */
    public Optional<String> getCode() {
        return Optional.ofNullable(FACTS.get(this)).map(Facts::code);
    }

    /** Returns the unit that values of this type always have; empty if the type is not known. */
    public Optional<Units> getUnits() {
        return Optional.ofNullable(FACTS.get(this)).map(Facts::units);
    }

    /** Returns whether the standard puts this measurement on the whole assembly; false if the type is not known. */
    public boolean isForAssembly() {
        Facts facts = FACTS.get(this);
        return facts != null && facts.place() != Place.ITEM;
    }

    /** Returns whether the standard puts this measurement on a cutting item; false if the type is not known. */
    public boolean isForCuttingItem() {
        Facts facts = FACTS.get(this);
        return facts != null && facts.place() != Place.ASSEMBLY;
    }
}
