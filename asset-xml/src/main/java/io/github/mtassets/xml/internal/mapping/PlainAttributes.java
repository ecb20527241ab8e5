package io.github.mtassets.xml.internal.mapping;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;

/** SAX attributes without namespaces, which spares JAXB's search for xsi:type in every element. */
final class PlainAttributes implements Attributes {
    private String[] names = new String[16];
    private String[] values = new String[16];
    private int length;

    void add(String name, String value) {
        if (length == names.length) {
            names = Arrays.copyOf(names, 2 * length);
            values = Arrays.copyOf(values, 2 * length);
        }
        names[length] = name;
        values[length++] = value;
    }

    void clear() {
        length = 0;
    }

    @Override
    public int getLength() {
        return length;
    }

    @Override
    public String getURI(int index) {
        return "";
    }

    @Override
    public String getLocalName(int index) {
        return names[index];
    }

    @Override
    public String getQName(int index) {
        return names[index];
    }

    @Override
    public int getIndex(String namespace, String localName) {
        return namespace.isEmpty() ? getIndex(localName) : -1;
    }

    @Override
    public int getIndex(String name) {
        return Arrays.asList(names).subList(0, length).indexOf(name);
    }

    @Override
    public String getType(int index) {
        return "CDATA";
    }

    @Override
    public @Nullable String getType(String namespace, String localName) {
        return getIndex(namespace, localName) < 0 ? null : "CDATA";
    }

    @Override
    public @Nullable String getType(String name) {
        return getType("", name);
    }

    @Override
    public String getValue(int index) {
        return values[index];
    }

    @Override
    public @Nullable String getValue(String namespace, String localName) {
        int index = getIndex(namespace, localName);
        return index < 0 ? null : values[index];
    }

    @Override
    public @Nullable String getValue(String name) {
        return getValue("", name);
    }
}
