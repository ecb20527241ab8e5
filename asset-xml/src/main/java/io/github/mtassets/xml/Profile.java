package io.github.mtassets.xml;

import io.github.mtassets.model.internal.text.Text;
import java.util.List;

/**
 * Who is to read the output, which decides what is written where the sources of the standard disagree.
 *
 * <p>{@code SCHEMA} leaves out vendor elements, because the XSDs accept them only beside the vendor's own schema. It
 * writes unprefixed markup in a description or definition with {@code xmlns=""}, so that a validator does not take it
 * for MTConnect's.
 *
 * <p>{@code AGENT} writes a bare asset with no default namespace, because that crashes release 1.8 of the agent. A
 * vendor's element without a prefix gets one, such as {@code ns1}. Each outermost vendor element declares its prefix
 * itself, because the agent drops a declaration on a parent. A whole document, which is never sent to an agent, has
 * MTConnect's namespace as the default on its root.
 *
 * <p>The other profiles declare a vendor's namespace on the element that first needs it. A declaration that the input
 * had on a parent stays on the asset or the root if it is long or would be repeated often. That keeps the output about
 * the size of the input.
 */
public final class Profile {
    /** Everything that the asset holds, in the version's spelling and order. What its XSD will refuse is reported. */
    public static final Profile FAITHFUL = new Profile("faithful");

    /**
     * A document that the version's official XSD accepts. Each thing left out is reported, and writing fails where a
     * required value is missing and has no stated default.
     */
    public static final Profile SCHEMA = new Profile("schema");

    /**
     * What the reference agent of the writer's version accepts from an adapter or an upload. Each thing left out is reported, and writing fails
     * where the agent would discard the asset.
     */
    public static final Profile AGENT = new Profile("agent");

    private final String name;

    private Profile(String name) {
        this.name = name;
    }

    /** Returns all profiles. Later releases may add to them. */
    public static List<Profile> values() {
        return List.of(FAITHFUL, SCHEMA, AGENT);
    }

    /**
     * Returns the profile of this name, in any case.
     *
     * @throws IllegalArgumentException if there is none
     */
    public static Profile of(String name) {
        return values().stream()
                .filter(profile -> profile.name.equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() ->
                        new IllegalArgumentException(Text.quote(name) + " is not one of the profiles " + values()));
    }

    /** Returns the name, in lower case. */
    @Override
    public String toString() {
        return name;
    }
}
