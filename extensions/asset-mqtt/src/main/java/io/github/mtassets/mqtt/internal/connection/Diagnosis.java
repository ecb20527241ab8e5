package io.github.mtassets.mqtt.internal.connection;

import com.hivemq.client.mqtt.exceptions.ConnectionClosedException;
import com.hivemq.client.mqtt.mqtt3.exceptions.Mqtt3ConnAckException;
import com.hivemq.client.mqtt.mqtt3.exceptions.Mqtt3SubAckException;
import io.github.mtassets.model.internal.text.Text;
import java.io.IOException;
import java.net.UnknownHostException;
import java.security.cert.CertificateException;
import java.util.Objects;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLHandshakeException;
import org.jspecify.annotations.Nullable;

/** Puts the client's failures into words, and tells those that need a person from an outage. */
public final class Diagnosis {
    /** A failure that trying again with the same settings is not likely to mend. */
    public static final class Refusal extends IOException {
        private static final long serialVersionUID = 1L;

        Refusal(String message, @Nullable Throwable cause) {
            super(message, cause);
        }
    }

    private Diagnosis() {}

    static IOException cannotConnect(Endpoint endpoint, Throwable thrown) {
        String start = "Cannot connect to " + endpoint.address() + ": ";
        Mqtt3ConnAckException answer = find(thrown, Mqtt3ConnAckException.class);
        if (answer != null) {
            return switch (answer.getMqttMessage().getReturnCode()) {
                case BAD_USER_NAME_OR_PASSWORD, NOT_AUTHORIZED ->
                    new Refusal(
                            start
                                    + (endpoint.login() == null
                                            ? "it wants a login"
                                            : "it refuses the user or the password"),
                            thrown);
                case IDENTIFIER_REJECTED -> new Refusal(start + "it refuses the client id", thrown);
                case UNSUPPORTED_PROTOCOL_VERSION -> new Refusal(start + "it does not speak MQTT 3.1.1", thrown);
                default -> new IOException(start + "it says that it is unavailable", thrown);
            };
        }
        if (find(thrown, CertificateException.class) != null) {
            return new Refusal(start + "its certificate is not trusted (" + reason(thrown) + ")", thrown);
        }
        SSLHandshakeException handshake = find(thrown, SSLHandshakeException.class);
        if (handshake != null && String.valueOf(handshake.getMessage()).contains("fatal alert")) {
            String hint =
                    endpoint.keys() == null ? "may want a client certificate" : "may not trust the client certificate";
            return new Refusal(
                    start + "it refuses the TLS handshake, and " + hint + " (" + reason(thrown) + ")", thrown);
        }
        // A port that speaks the other protocol hangs up without a word.

        String other = endpoint.address().tls()
                ? "may want a client certificate, or no TLS on this port"
                : "may want TLS on this port";
        return new IOException(start + (hasHungUp(thrown) ? "it hangs up, and " + other : reason(thrown)), thrown);
    }

    static boolean hasHungUp(Throwable thrown) {
        return find(thrown, ConnectionClosedException.class) != null
                || reason(thrown).contains("Connection reset");
    }

    static boolean isRefusedSubscription(Throwable thrown) {
        return find(thrown, Mqtt3SubAckException.class) != null;
    }

    public static IOException lost(Address address, Throwable thrown) {
        return new IOException("Lost the connection to " + address + ": " + reason(thrown), thrown);
    }

    private static String reason(Throwable thrown) {
        Throwable root = thrown;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        if (root instanceof UnknownHostException) {
            return "the host is not known";
        }
        if (String.valueOf(root.getMessage()).startsWith("Server closed connection")) {
            return "the broker closed it";
        }
        if (root instanceof TimeoutException) {
            return "it does not answer";
        }
        if (root.getClass().getSimpleName().equals("NotSslRecordException")) {
            return "it does not speak TLS on this port";
        }
        return Text.printable(
                Objects.requireNonNullElse(root.getMessage(), root.getClass().getSimpleName()));
    }

    private static <T> @Nullable T find(Throwable thrown, Class<T> type) {
        for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
            if (type.isInstance(cause)) {
                return type.cast(cause);
            }
        }
        return null;
    }
}
