package io.github.mtassets.agent.client;

import io.github.mtassets.agent.AssetQuery;
import io.github.mtassets.agent.internal.Urls;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.internal.text.Text;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * The URL that a client was given, and the requests that follow from it.
 *
 * @param given the URL without its fragment
 * @param base what comes before {@code /assets}, without a slash at its end
 */
record AgentUrl(URI given, String base, Form form) {
    /** What a URL stands for. */
    enum Form {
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
        if (!(scheme.equals("http") || scheme.equals("https")) || url.getHost() == null || url.getPort() > 65_535) {
            throw new IllegalArgumentException(
                    Text.quote(url.toString()) + " is not an agent's URL such as http://example.com:5000");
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
        Form form;
        if (keyword >= 0) {
            form = keyword == last && !("&" + query).contains("&count=") ? Form.LIST : Form.EXACT;
        } else {
            boolean otherDocument =
                    last >= 0 && segments.get(last).matches("(?i)probe|current|sample|.*\\.(?:xml|json)");
            form = query != null || otherDocument ? Form.EXACT : Form.BASE;
        }
        String base = segments.subList(0, keyword < 0 ? segments.size() : keyword).stream()
                .map(segment -> "/" + segment)
                .collect(Collectors.joining("", origin, ""));
        return new AgentUrl(URI.create(origin + url.getRawPath() + (query == null ? "" : "?" + query)), base, form);
    }

    /** The request for a list, without a count. */
    URI list(AssetQuery query) {
        StringJoiner parameters = new StringJoiner("&", "?", "").setEmptyValue("");
        query.getAssetType().ifPresent(type -> parameters.add("type=" + Urls.encode(type)));
        if (query.isRemovedIncluded()) {
            parameters.add("removed=true");
        }
        return URI.create(base
                + query.getDeviceUuid().map(device -> "/" + Urls.encode(device)).orElse("") + "/assets" + parameters);
    }

    URI ids(List<String> assetIds) {
        return URI.create(assetIds.stream().map(Urls::encode).collect(Collectors.joining(";", base + "/asset/", "")));
    }

    /** Agents up to 1.6 need both the id and the type in the URL. */
    URI upload(Asset asset) {
        String assetId = asset.getAssetId()
                .filter(id -> !id.isEmpty())
                .orElseThrow(() -> new IllegalArgumentException("An asset needs an assetId to be uploaded"));
        return URI.create(ids(List.of(assetId)) + "?type=" + Urls.encode(asset.getAssetType())
                + asset.getDeviceUuid()
                        .map(uuid -> "&device=" + Urls.encode(uuid))
                        .orElse(""));
    }

    static URI withCount(URI list, long count) {
        return URI.create(list + (list.getRawQuery() == null ? "?" : "&") + "count=" + count);
    }
}
