package io.github.mtassets.opcua;

/** One listener's tie to the assets of an OPC UA server. Thread-safe. */
public final class OpcUaAssetSubscription implements AutoCloseable {
    private final Runnable end;

    OpcUaAssetSubscription(Runnable end) {
        this.end = end;
    }

    /** Ends the subscription. A call to the listener that is under way is finished. */
    @Override
    public void close() {
        end.run();
    }
}
