package io.github.mtassets.xml.internal.write;

/** Raised when an extension attribute has the name of a field that is written too. */
final class AttributeClash extends RuntimeException {
    private static final long serialVersionUID = 1L;

    AttributeClash(String element, String attribute) {
        super(element + " has " + attribute + " both as a field and as an extension attribute");
    }
}
