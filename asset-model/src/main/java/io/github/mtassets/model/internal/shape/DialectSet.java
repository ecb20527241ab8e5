package io.github.mtassets.model.internal.shape;

/**
 * How the field tables and vocabularies name a set of {@link Dialects}. Several sets in one call stand for their
 * union. A set holds for instances and archetypes alike, unless {@link #instancesIn} or {@link #archetypesIn} says
 * otherwise.
 */
public record DialectSet(long bits) {
    private static final long INSTANCE_BITS = 0xFFFF_FFFFL;

    public static final DialectSet NO_DIALECT = new DialectSet(0);

    /** The reference agent. */
    public static final DialectSet AGENT = ofBothKinds(Dialects.AGENT);

    public static final DialectSet EVERY_XSD = since(Dialects.VERSIONS.get(0));
    public static final DialectSet EVERY_DIALECT = union(EVERY_XSD, AGENT);
    public static final DialectSet ALL_INSTANCES = instancesIn(EVERY_DIALECT);
    public static final DialectSet ALL_ARCHETYPES = archetypesIn(EVERY_DIALECT);

    public static DialectSet version(String version) {
        return between(version, version);
    }

    /** This version and every later one. */
    public static DialectSet since(String version) {
        return between(version, Dialects.VERSIONS.get(Dialects.VERSIONS.size() - 1));
    }

    /** Both ends are included. */
    public static DialectSet between(String oldest, String newest) {
        int first = Dialects.VERSIONS.indexOf(oldest);
        int last = Dialects.VERSIONS.indexOf(newest);
        if (first < 0 || last < first) {
            throw new IllegalArgumentException("Not a range of versions: " + oldest + " to " + newest);
        }
        return ofBothKinds((1L << (last + 1)) - (1L << first));
    }

    public static DialectSet instancesIn(DialectSet... dialects) {
        return new DialectSet(bitsOf(dialects) & INSTANCE_BITS);
    }

    public static DialectSet archetypesIn(DialectSet... dialects) {
        return new DialectSet(bitsOf(dialects) & ~INSTANCE_BITS);
    }

    public static DialectSet union(DialectSet... dialects) {
        return new DialectSet(bitsOf(dialects));
    }

    static long bitsOf(DialectSet... dialects) {
        long bits = 0;
        for (DialectSet set : dialects) {
            bits |= set.bits;
        }
        return bits;
    }

    private static DialectSet ofBothKinds(long instances) {
        return new DialectSet(instances | Dialects.archetype(instances));
    }
}
