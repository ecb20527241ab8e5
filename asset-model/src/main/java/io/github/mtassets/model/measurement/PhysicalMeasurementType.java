package io.github.mtassets.model.measurement;

import io.github.mtassets.model.Term;
import io.github.mtassets.model.internal.shape.Vocabulary;
import io.github.mtassets.model.internal.text.XmlNames;
import java.util.List;
import javax.xml.namespace.QName;

/** What is measured on a pallet or a fixture. The name is that of the XML element. */
public final class PhysicalMeasurementType extends Term {
    private static final Vocabulary<PhysicalMeasurementType> TERMS =
            new Vocabulary<>("measurement", PhysicalMeasurementType::new).freeIn("agent");

    /** Along the longest side, empty. */
    public static final PhysicalMeasurementType LENGTH =
            TERMS.alias(TERMS.add("Length", "2.5- agent"), "Lenght", "2.5");

    /** Across, empty. */
    public static final PhysicalMeasurementType WIDTH = TERMS.add("Width", "2.5- agent");

    /** From bottom to top, empty. */
    public static final PhysicalMeasurementType HEIGHT = TERMS.add("Height", "2.5- agent");

    /** The diameter swept in turning, empty. */
    public static final PhysicalMeasurementType SWING = TERMS.add("Swing", "2.5- agent");

    /** The mass, empty. */
    public static final PhysicalMeasurementType WEIGHT = TERMS.add("Weight", "2.6- agent");

    /** Across a round one. No official XSD has it. */
    public static final PhysicalMeasurementType DIAMETER = TERMS.add("Diameter", "agent");

    /** Along the longest side, with the load. */
    public static final PhysicalMeasurementType LOADED_LENGTH = TERMS.add("LoadedLength", "2.5- agent");

    /** Across, with the load. */
    public static final PhysicalMeasurementType LOADED_WIDTH = TERMS.add("LoadedWidth", "2.5- agent");

    /** From bottom to top, with the load. */
    public static final PhysicalMeasurementType LOADED_HEIGHT = TERMS.add("LoadedHeight", "2.5- agent");

    /** The diameter swept in turning, with the load. */
    public static final PhysicalMeasurementType LOADED_SWING = TERMS.add("LoadedSwing", "2.5- agent");

    /** The mass, with the load. */
    public static final PhysicalMeasurementType LOADED_WEIGHT = TERMS.add("LoadedWeight", "2.5- agent");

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
