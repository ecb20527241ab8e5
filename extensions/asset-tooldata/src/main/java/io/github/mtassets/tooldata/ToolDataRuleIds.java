package io.github.mtassets.tooldata;

/** The rule ids of the findings of reading tool data. They never change. */
public final class ToolDataRuleIds {
    /** A value is not the number that it has to be, or has two readings. The XML reader has the same id. */
    public static final String VALUE_MALFORMED = "value.malformed";

    /** A value or a name was not written as the format asks, but has one reading only. The XML reader has the same id. */
    public static final String VALUE_REPAIRED = "value.repaired";

    /** A value has no unit, or one that is unknown or cannot be right, and so gives no measurement. */
    public static final String UNIT = "tooldata.unit";

    /** The source has different values for one size, so none is taken. */
    public static final String RIVAL_VALUES = "tooldata.rival-values";

    /** A value cannot be what its field says, or contradicts another. */
    public static final String IMPLAUSIBLE = "tooldata.implausible";

    /** An entry, a class or a block is of a kind that is not mapped. */
    public static final String UNSUPPORTED = "tooldata.unsupported";

    /** A row or a record cannot be taken apart, so its values are not taken. */
    public static final String UNREADABLE = "tooldata.unreadable";

    /** Two entries have one id or tool number. */
    public static final String DUPLICATE = "tooldata.duplicate";

    /** Something that the source refers to or has to have is not there. */
    public static final String MISSING = "tooldata.missing";

    /** A length or a radius in a table is no size of the tool, such as a negative one, and is kept as an offset only. */
    public static final String OFFSET_ONLY = "tooldata.offset-only";

    /** In {@linkplain RecordedSizes recording sizes}, a row belongs to none of the tools. */
    public static final String UNMATCHED = "tooldata.unmatched";

    /** In recording sizes, a row may belong to several tools. */
    public static final String AMBIGUOUS = "tooldata.ambiguous";

    /** A size has been recorded, and lies outside the tool's limits. */
    public static final String OUT_OF_TOLERANCE = "tooldata.out-of-tolerance";

    private ToolDataRuleIds() {}
}
