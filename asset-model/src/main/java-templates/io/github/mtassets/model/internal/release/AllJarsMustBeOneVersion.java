package io.github.mtassets.model.internal.release;

/**
 * Our modules use each other's internal packages, so they work only as one release. Each calls {@code check(name,
 * VERSION)} when it starts: the compiler copies the constant into the caller, so no file has to be read.
 *
 * <p>Every release must keep this class and its method. Beside an {@code asset-model} that is too old to have them, the
 * name of the missing class is the message.
 */
public final class AllJarsMustBeOneVersion {
    public static final String VERSION = "${project.version}";

    /** Only releases from before this check have it. */
    private static final String CLASS_OF_OLDER_XML = "io.github.mtassets.xml.internal.mapping.Bound";

    private static volatile boolean xmlChecked;

    private AllJarsMustBeOneVersion() {}

    public static void check(String artifact, String version) {
        if (!version.equals(VERSION)) {
            throw mismatch(artifact + " " + version);
        }
        if (artifact.equals("asset-xml")) {
            xmlChecked = true;
        }
    }

    /** Finds an {@code asset-xml} that is too old to check itself. A program that starts by reading skips the search. */
    public static void checkForOlderXml() {
        if (xmlChecked) {
            return;
        }
        try {
            Class.forName(CLASS_OF_OLDER_XML, false, AllJarsMustBeOneVersion.class.getClassLoader());
        } catch (ClassNotFoundException none) {
            return;
        }
        throw mismatch("An older asset-xml");
    }

    private static LinkageError mismatch(String jar) {
        return new LinkageError(jar + " cannot run with asset-model " + VERSION
                + ". All mtassets jars must be of one version; import io.github.mtassets:asset-bom to keep them so.");
    }
}
