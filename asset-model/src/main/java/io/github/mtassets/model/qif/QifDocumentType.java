package io.github.mtassets.model.qif;

import static io.github.mtassets.model.internal.shape.DialectSet.EVERY_XSD;

import io.github.mtassets.model.Term;
import io.github.mtassets.model.internal.shape.Vocabulary;
import java.util.List;

/** What a QIF document is about. */
public final class QifDocumentType extends Term {
    private static final Vocabulary<QifDocumentType> TERMS =
            new Vocabulary<>("QIF document type", QifDocumentType::new).extensibleIn(EVERY_XSD);

    /** Gauges and measuring machines. */
    public static final QifDocumentType MEASUREMENT_RESOURCE = TERMS.add("MEASUREMENT_RESOURCE");

    /** What to measure, and how. */
    public static final QifDocumentType PLAN = TERMS.add("PLAN");

    /** A part's geometry and tolerances. */
    public static final QifDocumentType PRODUCT = TERMS.add("PRODUCT");

    /** Measured values. */
    public static final QifDocumentType RESULTS = TERMS.add("RESULTS");

    /** How to plan measurements. */
    public static final QifDocumentType RULES = TERMS.add("RULES");

    /** Figures over many parts. */
    public static final QifDocumentType STATISTICS = TERMS.add("STATISTICS");

    private QifDocumentType(Entry entry) {
        super(entry);
    }

    /**
     * Returns the term of exactly this name, whether or not the standard has it.
     *
     * @throws IllegalArgumentException if the name is blank
     */
    public static QifDocumentType of(String name) {
        return TERMS.get(name);
    }

    /** Returns the terms that this library knows. Later releases may add to them. */
    public static List<QifDocumentType> values() {
        return TERMS.values();
    }
}
