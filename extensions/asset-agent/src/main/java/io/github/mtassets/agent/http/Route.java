package io.github.mtassets.agent.http;

import io.github.mtassets.agent.internal.Urls;
import io.github.mtassets.model.internal.text.Text;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the path of a request names: perhaps a device, and perhaps ids.
 *
 * @param hasGap whether the path is empty where a device or an id could stand, as after a variable that was not set
 */
record Route(@Nullable String device, List<String> assetIds, boolean hasGap) {
    /** Splits before it decodes, so that an id may hold an encoded {@code /} or {@code ;}. */
    static Route parse(String target) {
        String path = path(target);
        List<String> segments = segments(target);
        int keyword = segments.isEmpty() || Urls.isAssetsSegment(segments.get(0)) ? 0 : 1;
        if (keyword >= segments.size()
                || !Urls.isAssetsSegment(segments.get(keyword))
                || segments.size() > keyword + 2) {
            throw new Refusal(
                    404,
                    ErrorCode.INVALID_URI,
                    "There is nothing at " + Text.quote(path)
                            + "; ask for /assets, /DEVICE/assets or /asset/ID, and write a / in an id as %2F");
        }
        String device = keyword == 0 ? null : decode(segments.get(0));
        boolean lostDevice = device == null && path.startsWith("//");
        if (segments.size() == keyword + 1) {
            return new Route(device, List.of(), lostDevice || path.endsWith("/"));
        }
        List<String> listed = List.of(segments.get(keyword + 1).split(";", -1));
        List<String> ids = listed.stream()
                .filter(id -> !id.isEmpty())
                .map(Route::decode)
                .distinct()
                .toList();
        if (ids.isEmpty()) {
            throw new Refusal(400, ErrorCode.INVALID_URI, "The list of ids in " + Text.quote(path) + " is empty");
        }
        return new Route(device, ids, lostDevice || listed.contains(""));
    }

    private static String path(String target) {
        int question = target.indexOf('?');
        return question < 0 ? target : target.substring(0, question);
    }

    static List<String> segments(String target) {
        return Arrays.stream(path(target).split("/", -1))
                .filter(segment -> !segment.isEmpty())
                .toList();
    }

    static String decode(String encoded) {
        String text = Urls.decode(encoded);
        if (text == null) {
            throw new Refusal(
                    400,
                    ErrorCode.INVALID_URI,
                    Text.quote(encoded) + " is not percent-encoded UTF-8; write a % as %25");
        }
        return text;
    }
}
