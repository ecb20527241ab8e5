package io.github.mtassets.tooldata.iso13399;

/** Writes a small ISO 13399 file, with one record on each line. */
final class Part21 {
    static final String DC = "71D084653E57F";
    static final String LF = "71DCD39338974";
    static final String OAL = "71D078EB7C086";
    static final String WT = "71CED03C97AAB";
    static final String RE = "71DD6C8ACA503";
    static final String IC = "71CE7A96D9F7D";
    static final String KAPR = "71D078F683C9B";
    static final String WF = "71CF29984CDA7";
    static final String SDL = "71DCCC3DFA23A";
    static final String CICT = "71DF8C52B8926";
    static final String DCONMS = "71EBDBF5060E6";
    static final String CCMS = "71D102AE3B252";

    private final StringBuilder data = new StringBuilder();
    private long last = 10_000_000_000L;
    private String definition;
    private String representation;

    static String wrap(String records) {
        return "ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('CUTTING_TOOL_SCHEMA_ARM'));\nENDSEC;\nDATA;\n" + records
                + "ENDSEC;\nEND-ISO-10303-21;\n";
    }

    static Part21 tool(String id) {
        return new Part21().item(id, "tool item");
    }

    String add(String record) {
        data.append('#').append(++last).append('=').append(record).append(";\n");
        return "#" + last;
    }

    private String words(String text) {
        return add("MULTI_LANGUAGE_STRING((), " + add("STRING_WITH_LANGUAGE('" + text + "', $)") + ")");
    }

    Part21 item(String id, String kind) {
        String item = add("ITEM(" + words("About " + id) + ", '" + id + "', " + words("Code  " + id) + ")");
        add("PERSON_ORGANIZATION_ASSIGNMENT(" + add("ORGANIZATION($, 'e', 'Example', $, $, $)") + ", $, (" + item
                + "), 'id owner')");
        add("SPECIFIC_ITEM_CLASSIFICATION((" + item + "), '" + kind + "', $)");
        definition = add("ITEM_DEFINITION(" + add("ITEM_VERSION(" + item + ", $, '1')") + ", (), '1', $)");
        return this;
    }

    String definition() {
        return definition;
    }

    Part21 contains(String... parts) {
        for (String part : parts) {
            add("ASSEMBLY_ASSOCIATION($, " + add("ITEM_INSTANCE(" + part + ", $, 'i')") + ", " + definition + ")");
        }
        return this;
    }

    Part21 ofClass(String code) {
        String reference = add("PLIB_CLASS_REFERENCE('" + code + "', $, $)");
        add("CLASSIFICATION_ASSOCIATION(" + add("GENERAL_CLASSIFICATION(" + reference + ")") + ", " + definition + ")");
        return this;
    }

    String unit(String name) {
        return name.isEmpty() ? "$" : add("UNIT('" + name + "')");
    }

    Part21 number(String code, String number, String unit) {
        return value(code, add("NUMERICAL_VALUE('', $, " + unit(unit) + ", '" + number + "')"));
    }

    Part21 mm(String code, String number) {
        return number(code, number, "mm");
    }

    Part21 text(String code, String text) {
        return value(code, add("STRING_VALUE('', " + words(text) + ")"));
    }

    /** A code that is no BSU is a maker's own symbol. */
    Part21 value(String code, String value) {
        representation = represent(code, value);
        add("PROPERTY_VALUE_ASSOCIATION($, " + definition + ", " + representation + ", $, $)");
        return this;
    }

    private String represent(String code, String value) {
        String source = add(
                code.length() == 13
                        ? "PLIB_PROPERTY_REFERENCE('" + code + "', $, '')"
                        : "EXTERNAL_LIBRARY_REFERENCE($, '" + code + "', 'KSC')");
        return add("PROPERTY_VALUE_REPRESENTATION(" + add("PROPERTY((), $, $, " + source + ", $, $)") + ", $, $, "
                + value + ", $)");
    }

    Part21 index(int index) {
        return qualify(Dictionary.INDEX, "" + index);
    }

    Part21 at(String location) {
        return qualify(Dictionary.LOCATION, location);
    }

    private Part21 qualify(String code, String text) {
        String qualifier = represent(code, add("STRING_VALUE('', " + words(text) + ")"));
        add("PROPERTY_VALUE_REPRESENTATION_RELATIONSHIP($, " + representation + ", " + qualifier + ", 'dependancy')");
        return this;
    }

    @Override
    public String toString() {
        return wrap(data.toString());
    }
}
