package io.github.mtassets.agent.http;

import io.github.mtassets.model.internal.text.Text;
import java.net.InetAddress;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Keeps out the pages of other sites. A browser lets any page send a POST, and lets one whose name has been pointed at
 * 127.0.0.1 do anything; but it names the page in {@code Origin}, and that name in {@code Host}.
 *
 * @param hosts as {@link #host} gives them
 * @param origins as {@link #origin} gives them
 */
record Sites(Set<String> hosts, Set<String> origins) {
    private static final String AUTHORITY = "(?<name>\\[[\\da-f:.]++]|[\\w.-]++)(?<port>:\\d{1,5})?";
    private static final Pattern HOST = Pattern.compile(AUTHORITY);
    private static final Pattern ORIGIN = Pattern.compile("(?<scheme>[a-z][a-z\\d+.-]*+)://" + AUTHORITY + "/?");
    private static final Pattern LOOPBACK = Pattern.compile("(.+\\.)?localhost|127(\\.\\d{1,3}){1,3}|\\[[0:]+1]");

    /** The name in a {@code Host}, without its port; empty if there is none. */
    static Optional<String> host(String text) {
        Matcher parts = HOST.matcher(text.strip().toLowerCase(Locale.ROOT));
        return parts.matches() ? Optional.of(parts.group("name").replaceFirst("\\.$", "")) : Optional.empty();
    }

    /** An origin as a browser spells it; empty if the text is none. */
    static Optional<String> origin(String text) {
        Matcher parts = ORIGIN.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            return Optional.empty();
        }
        String scheme = parts.group("scheme");
        String port = parts.group("port");
        boolean usualPort = port == null || Set.of("http:80", "https:443").contains(scheme + port);
        return Optional.of(scheme + "://" + parts.group("name") + (usualPort ? "" : port));
    }

    /** A server that other machines reach has names that we cannot know, unless its host has listed them. */
    void requireOwnHost(AssetRequest request) {
        String header = request.getHeader("Host").orElse("");
        Optional<InetAddress> loopback = request.loopbackAddress();
        if (header.isEmpty() || (loopback.isEmpty() && hosts.isEmpty())) {
            return;
        }
        // Unlike getHostName, toString gives the name that the server was bound by, and looks nothing up.
        Optional<String> boundName =
                loopback.flatMap(address -> host(address.toString().split("/", -1)[0]));
        String name = host(header).orElse("");
        if (!hosts.contains(name) && !LOOPBACK.matcher(name).matches() && !boundName.equals(Optional.of(name))) {
            throw new Refusal(
                    403,
                    ErrorCode.UNAUTHORIZED,
                    "This agent does not answer to the name " + Text.quote(header)
                            + "; if that is its name, as behind a proxy, list it with allowHost or --allow-host");
        }
    }

    /** Adapters and scripts send no {@code Origin}. */
    void requireOwnOrigin(AssetRequest request) {
        String header = request.getHeader("Origin").orElse(null);
        if (header != null
                && origin(header)
                        .filter(origin -> origins.contains(origin) || isOwn(origin, request))
                        .isEmpty()) {
            throw new Refusal(
                    403,
                    ErrorCode.UNAUTHORIZED,
                    "A page of " + Text.quote(header)
                            + " may not change assets; if it is to, list it with allowOrigin or --allow-origin");
        }
    }

    /** TLS may end at a proxy, so the scheme is not compared. */
    private static boolean isOwn(String origin, AssetRequest request) {
        String scheme = origin.substring(0, origin.indexOf(':'));
        return request.getHeader("Host")
                .flatMap(host -> origin(scheme + "://" + host))
                .equals(Optional.of(origin));
    }
}
