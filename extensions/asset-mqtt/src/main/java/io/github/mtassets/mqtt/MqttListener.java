package io.github.mtassets.mqtt;

import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.report.Finding;
import java.io.IOException;

/**
 * Is told how a publisher or a subscriber fares. Calls come one at a time on its own thread, so a slow listener delays
 * the messages. What it throws is logged. Failures and findings go to {@link System.Logger} unless their methods are
 * overridden.
 */
public interface MqttListener {
    /** Is called for each connection: the first, and the one that ends an outage. */
    default void onConnected() {}

    /**
     * Is called when the connection is lost or cannot be made. It is tried again until it succeeds, and the same
     * failure is not reported twice in a row.
     */
    default void onError(IOException failure) {
        log(System.Logger.Level.WARNING, failure.getMessage() + "; trying again");
    }

    /** Is called for what is wrong with one message that came, or with an asset that cannot be sent. */
    default void onFinding(String topic, Finding finding) {
        log(
                finding.isError() ? System.Logger.Level.WARNING : System.Logger.Level.DEBUG,
                Text.printable(topic) + ": " + finding);
    }

    private static void log(System.Logger.Level level, String line) {
        System.getLogger(MqttListener.class.getPackageName()).log(level, line);
    }
}
