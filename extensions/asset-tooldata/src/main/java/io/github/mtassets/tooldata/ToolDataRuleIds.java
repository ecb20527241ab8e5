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

    private ToolDataRuleIds() {}
}
