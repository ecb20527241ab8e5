package io.github.mtassets.agent.internal;

/** A page that a server gives to a browser at {@code /}. It is for the command, and no part of the API. */
public interface FrontPage {
    /** The page at one moment, and its Content-Security-Policy. */
    record Edition(String html, String policy) {}

    /** Returns the page as it is now. Many threads call this at once. */
    Edition current();
}
