package io.github.mtassets.opcua.internal.client;

import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.opcua.internal.mapping.UaRule;
import java.io.IOException;
import java.security.cert.CertPathBuilderException;
import java.util.Objects;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.stack.core.UaExceptionStatus;

/** Puts Milo's failures into words. */
public final class MiloFailures {
    private MiloFailures() {}

    public static IOException of(String action, OpcUaClient client, Throwable failure) {
        return of(action, String.valueOf(client.getConfig().getEndpoint().getEndpointUrl()), failure);
    }

    static IOException of(String action, String url, Throwable failure) {
        Throwable cause = failure;
        String status = "";
        for (Throwable link = failure; link != null; link = link.getCause()) {
            cause = link;
            if (link instanceof UaExceptionStatus refusal) {
                status = UaRule.nameOf(refusal.getStatusCode());
            }
        }
        String reason =
                Objects.requireNonNullElse(cause.getMessage(), cause.getClass().getSimpleName());
        if (cause instanceof CertPathBuilderException) {
            reason = "neither the server's certificate nor its issuer is on the trust list";
        } else if (status.equals("Bad_SecurityChecksFailed")) {
            reason = status + ", which a server also says to a client that is not on its trust list: " + reason;
        } else if (!reason.contains(status)) {
            reason = status + ": " + reason;
        }
        return new IOException(Text.printable(action + " " + url + " failed: " + reason), failure);
    }
}
