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

    private AllJarsMustBeOneVersion() {}

    public static void check(String artifact, String version) {
        if (!version.equals(VERSION)) {
            throw new LinkageError(artifact + " " + version + " cannot run with asset-model " + VERSION
                    + ". All mtassets jars must be of one version; import io.github.mtassets:asset-bom to keep them so.");
        }
    }
}
