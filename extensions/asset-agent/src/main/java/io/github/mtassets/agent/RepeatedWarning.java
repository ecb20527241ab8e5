package io.github.mtassets.agent;

/** A warning that may come with every change. The first hundred are logged, and then one in 10,000. Not thread-safe. */
final class RepeatedWarning {
    private static final System.Logger LOG = System.getLogger(AssetBuffer.class.getName());
    private static final int ALL_UP_TO = 100;
    private static final int THEN_ONE_IN = 10_000;

    private long count;

    void log(String message) {
        if (++count <= ALL_UP_TO || count % THEN_ONE_IN == 0) {
            LOG.log(System.Logger.Level.WARNING, message + (count == 1 ? "" : " (" + count + " such so far)"));
        }
    }
}
