package io.github.mtassets.mqtt.internal.connection;

import io.github.mtassets.agent.internal.Arguments;
import java.net.URI;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where a broker listens.
 *
 * @param host without the brackets of an IPv6 address
 */
public record Address(boolean tls, String host, int port) {
    /** {@link URI#getHost} knows no host with an underscore, as containers have them. */
    private static final Pattern FORM = Pattern.compile(
            "mqtt(?<tls>s)?://(?:\\[(?<six>[^\\]]+)]|(?<name>[\\w.-]+))(?::(?<port>\\d{1,5}))?/?",
            Pattern.CASE_INSENSITIVE);

    public static Address of(URI uri) {
        Matcher parts = FORM.matcher(uri.toString());
        if (!parts.matches()) {
            throw new IllegalArgumentException("A broker's address must be mqtt://HOST:PORT or mqtts://HOST:PORT"
                    + (uri.toString().contains("@") ? ", with no user or password in it" : ""));
        }
        boolean tls = parts.group("tls") != null;
        String port = parts.group("port");
        return new Address(
                tls,
                parts.group(parts.group("six") == null ? "name" : "six"),
                port == null ? (tls ? 8883 : 1883) : Arguments.inRange("port", Integer.parseInt(port), 1, 65_535));
    }

    @Override
    public String toString() {
        return (tls ? "mqtts://" : "mqtt://") + (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
    }
}
