package io.github.mtassets.validation;

import io.github.mtassets.model.report.Finding;

/** The ids of the library's rules, as {@link Finding#getRuleId} gives them. They never change; later releases add to them. */
public final class RuleIds {
    /** Text that does not fit its type, or has more than one reading. */
    public static final String VALUE_MALFORMED = "value.malformed";

    /** Text that is not as the standard writes it, but has one reading only. */
    public static final String VALUE_REPAIRED = "value.repaired";

    /** An asset's timestamp has no zone, or one other than UTC. */
    public static final String TIMESTAMP_ZONE = "timestamp.zone";

    /** An element, attribute or asset type that no version has. */
    public static final String STRUCTURE_UNKNOWN = "structure.unknown";

    /** A single-valued element occurs twice. */
    public static final String STRUCTURE_DUPLICATE = "structure.duplicate";

    /** A tool has a limit, a life, a status or the like under a name that is misspelt, repeated or out of place. */
    public static final String STRUCTURE_NOT_UNDERSTOOD = "structure.not-understood";

    /** An undeclared prefix, or an MTConnect namespace that is misspelt or too new. */
    public static final String NAMESPACE_UNKNOWN = "namespace.unknown";

    /** The version in question has no such field or value, or its XSD alone requires one. */
    public static final String VERSION_UNSUPPORTED = "version.unsupported";

    /** Something that both the standard and the version's XSD require is absent. */
    public static final String REQUIRED_MISSING = "required.missing";

    /** A term that no version has, and that has no vendor's prefix. */
    public static final String VOCABULARY_UNKNOWN = "vocabulary.unknown";

    /** A {@code toolId} or {@code itemId} is not an NMTOKEN. */
    public static final String IDENTIFIER_TOKEN = "identifier.token";

    /** Two assets of a document share an id. */
    public static final String ASSET_DUPLICATE_ID = "asset.duplicate-id";

    /** A number of the header is out of range. */
    public static final String HEADER_RANGE = "header.range";

    /** A {@code ProgramToolNumber} is not an integer. */
    public static final String TOOL_PROGRAM_NUMBER = "tool.program-number";

    /** A tool holds a definition, which from MTConnect 1.3 belongs in its archetype. */
    public static final String TOOL_DEFINITION_DEPRECATED = "tool.definition-deprecated";

    /** NEW with USED, RECONDITIONED or EXPIRED. */
    public static final String STATUS_NEW_CONFLICT = "status.new-conflict";

    /** UNKNOWN with any other status. */
    public static final String STATUS_UNKNOWN_ALONE = "status.unknown-alone";

    /** ALLOCATED with UNALLOCATED. */
    public static final String STATUS_ALLOCATION_CONFLICT = "status.allocation-conflict";

    /** AVAILABLE with UNAVAILABLE. */
    public static final String STATUS_AVAILABILITY_CONFLICT = "status.availability-conflict";

    /** AVAILABLE with EXPIRED, BROKEN or NOT_REGISTERED. */
    public static final String STATUS_UNUSABLE_AVAILABLE = "status.unusable-available";

    /** Indices are not unsigned integers and ranges with commas between them. */
    public static final String INDICES_SYNTAX = "indices.syntax";

    /** A range of indices runs backwards. */
    public static final String INDICES_DESCENDING = "indices.descending";

    /** An index is named twice in a tool. */
    public static final String INDICES_OVERLAP = "indices.overlap";

    /** An index is 0 or above the count of cutting items, or that count is below 1. */
    public static final String INDICES_COUNT = "indices.count";

    /** A POT or STATION is not an integer. */
    public static final String LOCATION_NUMERIC = "location.numeric";

    /** A place of another type is not an NMTOKEN. */
    public static final String LOCATION_TOKEN = "location.token";

    /** A pot or an overlap is negative, or does not fit the magazine. */
    public static final String LOCATION_RANGE = "location.range";

    /** One tool's span covers another tool's own pot. */
    public static final String LOCATION_COLLISION = "location.collision";

    /** Two spans meet only in pots that are neither tool's own. */
    public static final String LOCATION_SHARED_CLEARANCE = "location.shared-clearance";

    /** Two tools are in one STATION. */
    public static final String LOCATION_STATION_SHARED = "location.station-shared";

    /** {@code units} is not the measurement's fixed unit. */
    public static final String MEASUREMENT_UNITS = "measurement.units";

    /** {@code nativeUnits} is of another dimension. */
    public static final String MEASUREMENT_NATIVE_UNITS = "measurement.native-units";

    /** An item's measurement is on the assembly, or the reverse. */
    public static final String MEASUREMENT_PLACEMENT = "measurement.placement";

    /** One of the schema's abstract types stands in the place of a measurement. */
    public static final String MEASUREMENT_ABSTRACT = "measurement.abstract";

    /** The same measurement with the same code is twice in one list. */
    public static final String MEASUREMENT_DUPLICATE = "measurement.duplicate";

    /** A size or a weight that has no sign is negative. */
    public static final String MEASUREMENT_NEGATIVE = "measurement.negative";

    /** A minimum exceeds its maximum. */
    public static final String LIMITS_INVERTED = "limits.inverted";

    /** A value lies outside its limits. */
    public static final String LIMITS_EXCEEDED = "limits.exceeded";

    /** A spindle speed or feed rate holds no number at all. */
    public static final String PROCESS_EMPTY = "process.empty";

    /** A tool or item has two lives of one type. */
    public static final String LIFE_DUPLICATE_TYPE = "life.duplicate-type";

    /** A life's warning level lies beyond its limit. */
    public static final String LIFE_WARNING_LEVEL = "life.warning-level";

    /** A life has reached its limit while the tool or item is AVAILABLE. */
    public static final String LIFE_SPENT = "life.spent";

    /** A rising count of minutes or parts is negative. */
    public static final String LIFE_NEGATIVE = "life.negative";

    /** A rising life has a start other than 0 but no limit, so that the start may be the limit. */
    public static final String LIFE_START_WITHOUT_LIMIT = "life.start-without-limit";

    /** A recondition count exceeds its maximum. */
    public static final String RECONDITION_EXCEEDED = "recondition.exceeded";

    /** A recondition count or its maximum is negative. */
    public static final String RECONDITION_NEGATIVE = "recondition.negative";

    /** An archetype holds what only a real tool can have. */
    public static final String ARCHETYPE_INSTANCE_DATA = "archetype.instance-data";

    /** A reference has a source that is no absolute URL, or names an asset that is no archetype. */
    public static final String ARCHETYPE_REFERENCE = "archetype.reference";

    /** A volume, dimension or quantity is negative. */
    public static final String MATERIAL_NEGATIVE = "material.negative";

    /** A current amount exceeds the initial one. */
    public static final String MATERIAL_EXCEEDS_INITIAL = "material.exceeds-initial";

    /** Manufacture, first use and last use are out of order. */
    public static final String MATERIAL_DATES = "material.dates";

    /** {@code HasMaterial} is true while nothing is left. */
    public static final String MATERIAL_HAS_MATERIAL = "material.has-material";

    /** An id reference inside an asset names nothing in it. */
    public static final String REFERENCE_UNRESOLVED = "reference.unresolved";

    /** Two steps, routings, groups or parameters of one list share an id. */
    public static final String REFERENCE_DUPLICATE_ID = "reference.duplicate-id";

    private RuleIds() {}
}
