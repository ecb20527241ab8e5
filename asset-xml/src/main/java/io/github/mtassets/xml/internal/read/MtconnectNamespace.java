package io.github.mtassets.xml.internal.read;

import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.internal.shape.Dialects;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Recognises the namespace of MTConnect Assets, however it is spelt. */
public final class MtconnectNamespace {
    private static final String STEM = "urn:mtconnect.org:MTConnectAssets";
    private static final int MOST_TYPOS = 3;
    private static final int LONGEST = 100;
    private static final Pattern VERSION = Pattern.compile("[:/_ v]*+(\\d{1,4}\\.\\d{1,4})[\\d.]*+[/ ]*+$");

    private static final Map<String, SchemaVersion> OFFICIAL = new HashMap<>();

    static {
        for (SchemaVersion version : Dialects.knownVersions()) {
            OFFICIAL.put(of(version), version);
        }
    }

    private MtconnectNamespace() {}

    /** The known version of which this is exactly the namespace, if any. */
    static @Nullable SchemaVersion official(String namespace) {
        return OFFICIAL.get(namespace);
    }

    public static String of(SchemaVersion version) {
        return STEM + ":" + version;
    }

    /** The version that a namespace ends with, if any. */
    public static @Nullable SchemaVersion version(String namespace) {
        Matcher version = VERSION.matcher(namespace);
        if (namespace.startsWith(STEM)) {
            version.region(STEM.length(), namespace.length());
        }
        return namespace.length() <= LONGEST && version.find() ? SchemaVersion.of(version.group(1)) : null;
    }

    /** Whether the namespace is that of MTConnect Assets, but for its case and a few typos. */
    public static boolean resembles(String namespace) {
        if (OFFICIAL.containsKey(namespace)) {
            return true;
        }
        if (namespace.length() > LONGEST || namespace.length() < STEM.length() - MOST_TYPOS) {
            return false;
        }
        if (namespace.startsWith(STEM + ":") && version(namespace) != null) {
            return true;
        }
        String lower = namespace.strip().toLowerCase(Locale.ROOT);
        if (!lower.contains("nect") && !lower.contains("asset")) {
            return false;
        }
        return distance(VERSION.matcher(lower).replaceFirst(""), STEM.toLowerCase(Locale.ROOT)) <= MOST_TYPOS;
    }

    private static int distance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
