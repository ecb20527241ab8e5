package io.github.mtassets.model.measurement;

import static io.github.mtassets.model.internal.shape.DialectSet.AGENT;
import static io.github.mtassets.model.internal.shape.DialectSet.since;
import static io.github.mtassets.model.internal.shape.DialectSet.version;

import io.github.mtassets.model.Term;
import io.github.mtassets.model.internal.shape.Vocabulary;
import io.github.mtassets.model.internal.text.XmlNames;
import java.util.List;
import javax.xml.namespace.QName;

/** What is measured on a pallet or a fixture. The name is that of the XML element. */
public final class PhysicalMeasurementType extends Term {
    private static final Vocabulary<PhysicalMeasurementType> TERMS =
            new Vocabulary<>("measurement", PhysicalMeasurementType::new).freeIn(AGENT);

    /** Along the longest side, empty. */
    public static final PhysicalMeasurementType LENGTH =
            TERMS.alias(TERMS.add("Length", since("2.5"), AGENT), "Lenght", version("2.5"));

    /** Across, empty. */
    public static final PhysicalMeasurementType WIDTH = TERMS.add("Width", since("2.5"), AGENT);

    /** From bottom to top, empty. */
    public static final PhysicalMeasurementType HEIGHT = TERMS.add("Height", since("2.5"), AGENT);

    /** The diameter swept in turning, empty. */
    public static final PhysicalMeasurementType SWING = TERMS.add("Swing", since("2.5"), AGENT);

    /** The mass, empty. */
    public static final PhysicalMeasurementType WEIGHT = TERMS.add("Weight", since("2.6"), AGENT);

    /** Across a round one. No official XSD has it. */
    public static final PhysicalMeasurementType DIAMETER = TERMS.add("Diameter", AGENT);

    /** Along the longest side, with the load. */
    public static final PhysicalMeasurementType LOADED_LENGTH = TERMS.add("LoadedLength", since("2.5"), AGENT);

    /** Across, with the load. */
    public static final PhysicalMeasurementType LOADED_WIDTH = TERMS.add("LoadedWidth", since("2.5"), AGENT);

    /** From bottom to top, with the load. */
    public static final PhysicalMeasurementType LOADED_HEIGHT = TERMS.add("LoadedHeight", since("2.5"), AGENT);

    /** The diameter swept in turning, with the load. */
    public static final PhysicalMeasurementType LOADED_SWING = TERMS.add("LoadedSwing", since("2.5"), AGENT);

    /** The mass, with the load. */
    public static final PhysicalMeasurementType LOADED_WEIGHT = TERMS.add("LoadedWeight", since("2.5"), AGENT);

    private PhysicalMeasurementType(Entry entry) {
        super(entry);
    }

    /**
     * Returns the term of exactly this name, whether or not the standard has it.
     *
     * @throws IllegalArgumentException if the name is not one that an element can have
     */
    public static PhysicalMeasurementType of(String name) {
        return TERMS.get(XmlNames.require(new QName(name)).getLocalPart());
    }

    /** Returns the terms that this library knows. Later releases may add to them. */
    public static List<PhysicalMeasurementType> values() {
        return TERMS.values();
    }
}
