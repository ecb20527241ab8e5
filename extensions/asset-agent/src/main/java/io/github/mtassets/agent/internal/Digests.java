package io.github.mtassets.agent.internal;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** The digest of content hashes and entity tags. */
public final class Digests {
    private Digests() {}

    public static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError("Every Java platform has SHA-256", e);
        }
    }
}
