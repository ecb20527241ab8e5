package io.github.mtassets.agent.http;

/** How a client wants a document of assets. */
record Representation(Format format, boolean pretty, boolean gzip) {
    /** Whether {@code Accept-Encoding} names gzip, or anything, with a weight above 0. */
    static boolean acceptsGzip(AssetRequest request) {
        boolean anything = false;
        for (Accepted coding : Accepted.by(request, "Accept-Encoding")) {
            if (coding.name().equals("gzip") || coding.name().equals("x-gzip")) {
                return coding.weight() > 0;
            }
            anything |= coding.name().equals("*") && coding.weight() > 0;
        }
        return anything;
    }
}
