package io.github.mtassets.model.internal.text;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * A map by XML names, in the order of insertion. A hash map stays fast when hash codes collide only if its keys are
 * comparable, which a {@link QName} is not, and a document chooses its names.
 */
public final class NameMap<V> extends AbstractMap<QName, V> {
    private final Map<Key, V> values = new LinkedHashMap<>();

    /** A name as the key of any hash map. */
    public record Key(QName name) implements Comparable<Key> {
        @Override
        public int compareTo(Key other) {
            int local = name.getLocalPart().compareTo(other.name.getLocalPart());
            return local != 0 ? local : name.getNamespaceURI().compareTo(other.name.getNamespaceURI());
        }
    }

    public NameMap() {}

    public NameMap(Map<QName, V> source) {
        source.forEach((name, value) -> values.put(new Key(name), value));
    }

    @Override
    public @Nullable V get(Object key) {
        return key instanceof QName name ? values.get(new Key(name)) : null;
    }

    @Override
    public boolean containsKey(Object key) {
        return key instanceof QName name && values.containsKey(new Key(name));
    }

    @Override
    public @Nullable V put(QName name, V value) {
        return values.put(new Key(name), value);
    }

    @Override
    public @Nullable V remove(Object key) {
        return key instanceof QName name ? values.remove(new Key(name)) : null;
    }

    @Override
    public int size() {
        return values.size();
    }

    @Override
    public Set<Entry<QName, V>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public int size() {
                return values.size();
            }

            @Override
            public Iterator<Entry<QName, V>> iterator() {
                Iterator<Entry<Key, V>> entries = values.entrySet().iterator();
                return new Iterator<>() {
                    @Override
                    public boolean hasNext() {
                        return entries.hasNext();
                    }

                    @Override
                    public Entry<QName, V> next() {
                        Entry<Key, V> entry = entries.next();
                        return Map.entry(entry.getKey().name(), entry.getValue());
                    }
                };
            }
        };
    }
}
