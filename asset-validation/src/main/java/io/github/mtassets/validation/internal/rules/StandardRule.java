package io.github.mtassets.validation.internal.rules;

import io.github.mtassets.model.internal.version.ReadingRule;
import io.github.mtassets.model.report.Severity;
import io.github.mtassets.validation.RuleIds;

/** Every rule of the library, in the order of the manual. */
public enum StandardRule {
    VALUE_MALFORMED(ReadingRule.VALUE_MALFORMED),
    VALUE_REPAIRED(ReadingRule.VALUE_REPAIRED),
    TIMESTAMP_ZONE(ReadingRule.TIMESTAMP_ZONE),
    STRUCTURE_UNKNOWN(ReadingRule.STRUCTURE_UNKNOWN),
    STRUCTURE_DUPLICATE(ReadingRule.STRUCTURE_DUPLICATE),
    STRUCTURE_NOT_UNDERSTOOD(RuleIds.STRUCTURE_NOT_UNDERSTOOD, Severity.ERROR, "Part 4.1, 5 and 6"),
    NAMESPACE_UNKNOWN(ReadingRule.NAMESPACE_UNKNOWN),
    VERSION_UNSUPPORTED(ReadingRule.VERSION_UNSUPPORTED),
    REQUIRED_MISSING(RuleIds.REQUIRED_MISSING, Severity.ERROR, "The field's occurrence"),
    VOCABULARY_UNKNOWN(RuleIds.VOCABULARY_UNKNOWN, Severity.ERROR, "The field's vocabulary"),
    IDENTIFIER_TOKEN(RuleIds.IDENTIFIER_TOKEN, Severity.ERROR, "Part 4.1, 6.12.3, and every XSD"),
    ASSET_DUPLICATE_ID(RuleIds.ASSET_DUPLICATE_ID, Severity.ERROR, "Part 4.0, 3.2.3.1"),
    HEADER_RANGE(RuleIds.HEADER_RANGE, Severity.ERROR, "Part 4.0, 3.2.1.1"),
    TOOL_PROGRAM_NUMBER(RuleIds.TOOL_PROGRAM_NUMBER, Severity.ERROR, "Part 4.1, 6.4"),
    TOOL_DEFINITION_DEPRECATED(RuleIds.TOOL_DEFINITION_DEPRECATED, Severity.WARNING, "Part 4.1, 5.1"),
    STATUS_NEW_CONFLICT(RuleIds.STATUS_NEW_CONFLICT, Severity.ERROR, "Part 4.1, 5.3"),
    STATUS_UNKNOWN_ALONE(RuleIds.STATUS_UNKNOWN_ALONE, Severity.ERROR, "Part 4.1, 5.3"),
    STATUS_ALLOCATION_CONFLICT(RuleIds.STATUS_ALLOCATION_CONFLICT, Severity.ERROR, "Part 4.1, 5.3"),
    STATUS_AVAILABILITY_CONFLICT(RuleIds.STATUS_AVAILABILITY_CONFLICT, Severity.ERROR, "Part 4.1, 5.3"),
    STATUS_UNUSABLE_AVAILABLE(RuleIds.STATUS_UNUSABLE_AVAILABLE, Severity.ERROR, "Part 4.1, 5.3"),
    INDICES_SYNTAX(RuleIds.INDICES_SYNTAX, Severity.ERROR, "Part 4.1, 6.12.2"),
    INDICES_DESCENDING(RuleIds.INDICES_DESCENDING, Severity.ERROR, "Part 4.1, 6.12.2"),
    INDICES_OVERLAP(RuleIds.INDICES_OVERLAP, Severity.WARNING, "Part 4.1, 6.12.2"),
    INDICES_COUNT(RuleIds.INDICES_COUNT, Severity.WARNING, "Part 4.1, 6.11"),
    LOCATION_NUMERIC(RuleIds.LOCATION_NUMERIC, Severity.ERROR, "Part 4.1, 5.4"),
    LOCATION_TOKEN(RuleIds.LOCATION_TOKEN, Severity.WARNING, "Part 4.1, 5.4"),
    LOCATION_RANGE(RuleIds.LOCATION_RANGE, Severity.ERROR, "Part 4.1, 5.4"),
    LOCATION_COLLISION(RuleIds.LOCATION_COLLISION, Severity.ERROR, "Part 4.1, 5.4"),
    LOCATION_SHARED_CLEARANCE(RuleIds.LOCATION_SHARED_CLEARANCE, Severity.WARNING, "Part 4.1, 5.4"),
    LOCATION_STATION_SHARED(RuleIds.LOCATION_STATION_SHARED, Severity.WARNING, "Part 4.1, 5.4"),
    MEASUREMENT_UNITS(RuleIds.MEASUREMENT_UNITS, Severity.ERROR, "Part 4.1, 6.9"),
    MEASUREMENT_NATIVE_UNITS(RuleIds.MEASUREMENT_NATIVE_UNITS, Severity.ERROR, "Part 4.1, 6.9.1"),
    MEASUREMENT_PLACEMENT(RuleIds.MEASUREMENT_PLACEMENT, Severity.ERROR, "Part 4.1, 6.10 and 6.17"),
    MEASUREMENT_ABSTRACT(RuleIds.MEASUREMENT_ABSTRACT, Severity.ERROR, "Part 4.1, 6.9"),
    MEASUREMENT_DUPLICATE(RuleIds.MEASUREMENT_DUPLICATE, Severity.WARNING, "Part 4.1, 6.8"),
    MEASUREMENT_NEGATIVE(RuleIds.MEASUREMENT_NEGATIVE, Severity.WARNING, "Part 4.1, 6.10 and 6.17"),
    LIMITS_INVERTED(RuleIds.LIMITS_INVERTED, Severity.ERROR, "Part 4.1, 6.9.1"),
    LIMITS_EXCEEDED(RuleIds.LIMITS_EXCEEDED, Severity.WARNING, "Part 4.1, 6.9.1"),
    PROCESS_EMPTY(RuleIds.PROCESS_EMPTY, Severity.ERROR, "Part 4.1, 6.6 and 6.7"),
    LIFE_DUPLICATE_TYPE(RuleIds.LIFE_DUPLICATE_TYPE, Severity.ERROR, "Part 4.1, 6.5 and 6.16"),
    LIFE_WARNING_LEVEL(RuleIds.LIFE_WARNING_LEVEL, Severity.WARNING, "Part 4.1, 6.5.1 and 6.16.1"),
    LIFE_SPENT(RuleIds.LIFE_SPENT, Severity.WARNING, "Part 4.1, 6.5.1 and 6.16.1"),
    LIFE_NEGATIVE(RuleIds.LIFE_NEGATIVE, Severity.WARNING, "Part 4.1, 6.5.1.2"),
    LIFE_START_WITHOUT_LIMIT(RuleIds.LIFE_START_WITHOUT_LIMIT, Severity.WARNING, "Part 4.1, 6.5.1"),
    RECONDITION_EXCEEDED(RuleIds.RECONDITION_EXCEEDED, Severity.WARNING, "Part 4.1, 5.5.1"),
    RECONDITION_NEGATIVE(RuleIds.RECONDITION_NEGATIVE, Severity.ERROR, "Part 4.1, 5.5"),
    ARCHETYPE_INSTANCE_DATA(RuleIds.ARCHETYPE_INSTANCE_DATA, Severity.ERROR, "Part 4.1, 4"),
    ARCHETYPE_REFERENCE(RuleIds.ARCHETYPE_REFERENCE, Severity.ERROR, "Part 4.1, 5.2"),
    MATERIAL_NEGATIVE(RuleIds.MATERIAL_NEGATIVE, Severity.ERROR, "Part 4.3, 3.1.2"),
    MATERIAL_EXCEEDS_INITIAL(RuleIds.MATERIAL_EXCEEDS_INITIAL, Severity.WARNING, "Part 4.3, 3.1.2"),
    MATERIAL_DATES(RuleIds.MATERIAL_DATES, Severity.WARNING, "Part 4.3, 3.1.2"),
    MATERIAL_HAS_MATERIAL(RuleIds.MATERIAL_HAS_MATERIAL, Severity.WARNING, "Part 4.3, 3.1.2"),
    REFERENCE_UNRESOLVED(RuleIds.REFERENCE_UNRESOLVED, Severity.ERROR, "The ids of the 2.7 XSD"),
    REFERENCE_DUPLICATE_ID(RuleIds.REFERENCE_DUPLICATE_ID, Severity.ERROR, "The ids of the 2.2 to 2.7 XSDs");

    private final String id;
    private final Severity severity;
    private final String clause;

    StandardRule(ReadingRule rule) {
        this(rule.id(), rule.severity(), rule.clause());
    }

    StandardRule(String id, Severity severity, String clause) {
        this.id = id;
        this.severity = severity;
        this.clause = clause;
    }

    public String id() {
        return id;
    }

    public Severity severity() {
        return severity;
    }

    public String clause() {
        return clause;
    }
}
