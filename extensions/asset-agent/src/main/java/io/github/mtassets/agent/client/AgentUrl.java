package io.github.mtassets.agent.client;

import io.github.mtassets.agent.AssetQuery;
import io.github.mtassets.agent.internal.Urls;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.internal.text.Text;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The URL that a client was given, and the requests that follow from it.
 *
 * @param given the URL without its fragment
 * @param base what comes before {@code /assets}, without a slash at its end
 */
record AgentUrl(URI given, String base, Scope scope) {
    /** What a path can hold as it is, less the {@code +} and {@code ;} that mean something else to agents. */
    private static final Pattern PLAIN = Pattern.compile("[A-Za-z0-9._~!$&'()*,=:@-]++");

    private static final Set<String> OTHER_ROUTES = Set.of("asset", "assets", "probe", "current", "sample", ".", "..");

    /** What a URL stands for. */
    enum Scope {
        /** The agent, or one device of it. */
        BASE,
        /** A request for a list of assets that gives no count. */
        LIST,
        /** Any other request, which is sent as it is. */
        EXACT
    }

    static AgentUrl of(URI url) {
        String scheme = String.valueOf(url.getScheme()).toLowerCase(Locale.ROOT);
        if (url.getRawAuthority() != null && url.getRawAuthority().contains("@")) {
            throw new IllegalArgumentException(
                    "An agent's URL must not hold a user name or password; give them in a header or an HttpClient");
        }
        if (scheme.startsWith("http")
                && url.getHost() == null
                && String.valueOf(url.getRawAuthority()).contains("_")) {
            throw new IllegalArgumentException("The host name in " + Text.quote(Urls.withoutSecrets(url.toString()))
                    + " has an underscore, which Java's HTTP client does not take; use the agent's IP address, or a"
                    + " name without one");
        }
        if (!(scheme.equals("http") || scheme.equals("https")) || url.getHost() == null || url.getPort() > 65_535) {
            throw new IllegalArgumentException(Text.quote(Urls.withoutSecrets(url.toString()))
                    + " is not an agent's URL such as http://example.com:5000");
        }
        String origin = scheme + "://" + url.getRawAuthority();
        String query = url.getRawQuery();
        List<String> segments = Arrays.stream(url.getRawPath().split("/", -1))
                .filter(segment -> !segment.isEmpty())
                .toList();
        int last = segments.size() - 1;
        int keyword = last > 0 && Urls.isAssetsSegment(segments.get(last - 1))
                ? last - 1
                : last >= 0 && Urls.isAssetsSegment(segments.get(last)) ? last : -1;
        Scope scope;
        if (keyword >= 0) {
            scope = keyword == last && !("&" + query).contains("&count=") ? Scope.LIST : Scope.EXACT;
        } else {
            boolean otherDocument =
                    last >= 0 && segments.get(last).matches("(?i)probe|current|sample|.*\\.(?:xml|json)");
            scope = query != null || otherDocument ? Scope.EXACT : Scope.BASE;
        }
        String base = segments.subList(0, keyword < 0 ? segments.size() : keyword).stream()
                .map(segment -> "/" + segment)
                .collect(Collectors.joining("", origin, ""));
        return new AgentUrl(URI.create(origin + url.getRawPath() + (query == null ? "" : "?" + query)), base, scope);
    }

    /** Whether every agent finds an asset or device of this name by a path that holds the name as it is. */
    static boolean isPlain(String name) {
        return PLAIN.matcher(name).matches() && !OTHER_ROUTES.contains(name);
    }

    /** Encodes no more than it must, since the reference agent 1.8 does not decode a path. */
    static String segment(String name) {
        return isPlain(name) ? name : Urls.encode(name);
    }

    /** Whether it names a document rather than an agent, as one that ends in {@code .xml} does. */
    boolean isFile() {
        return Urls.isFile(given.toString());
    }

    /** Whether it asks for less than all the assets of its base. */
    boolean isNarrow() {
        return scope == Scope.EXACT || given.getRawQuery() != null;
    }

    /** The host, port and path of the base, by which a person tells one agent from another. */
    String label() {
        return base.substring(base.indexOf("://") + "://".length());
    }

    boolean mayNameDevice() {
        return !URI.create(base).getRawPath().isEmpty();
    }

    /** The request for a list, without a count. */
    URI list(AssetQuery query) {
        String device = query.getDeviceUuid()
                .filter(name -> !name.isEmpty())
                .map(name -> "/" + segment(name))
                .orElse("");
        return URI.create(base + device + "/assets" + parameters(query));
    }

    URI listWithDeviceInQuery(AssetQuery query) {
        return URI.create(base + "/assets"
                + parameters(query)
                        .add("device=" + Urls.encode(query.getDeviceUuid().orElseThrow())));
    }

    private static StringJoiner parameters(AssetQuery query) {
        StringJoiner parameters = new StringJoiner("&", "?", "").setEmptyValue("");
        query.getAssetType().ifPresent(type -> parameters.add("type=" + Urls.encode(type)));
        return query.isRemovedIncluded() ? parameters.add("removed=true") : parameters;
    }

    URI ids(List<String> assetIds) {
        return URI.create(
                assetIds.stream().map(AgentUrl::segment).collect(Collectors.joining(";", base + "/asset/", "")));
    }

    /** Agents up to 1.6 need both the id and the type in the URL. */
    URI upload(Asset asset, boolean withId) {
        String assetId = asset.getAssetId()
                .filter(id -> !id.isEmpty())
                .orElseThrow(() -> new IllegalArgumentException("An asset needs an assetId to be uploaded"));
        return URI.create(base + "/asset" + (withId ? "/" + segment(assetId) : "") + "?type="
                + Urls.encode(asset.getAssetType())
                + asset.getDeviceUuid()
                        .filter(uuid -> !uuid.isEmpty())
                        .map(uuid -> "&device=" + Urls.encode(uuid))
                        .orElse(""));
    }

    static URI withCount(URI list, long count) {
        return URI.create(list + (list.getRawQuery() == null ? "?" : "&") + "count=" + count);
    }
}
