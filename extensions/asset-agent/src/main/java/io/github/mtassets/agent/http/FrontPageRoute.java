package io.github.mtassets.agent.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.mtassets.agent.internal.Digests;
import io.github.mtassets.agent.internal.FrontPage;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Answers a browser that asks for {@code /} with a {@link FrontPage}. */
final class FrontPageRoute {
    private final FrontPage page;
    private @Nullable Written last;

    private record Written(FrontPage.Edition edition, String digest, ReplyBody plain, ReplyBody gzipped) {}

    FrontPageRoute(FrontPage page) {
        this.page = page;
    }

    /** Whether the request names HTML, and wants neither XML nor JSON more. A wildcard does not count. */
    static boolean isWantedBy(AssetRequest request) {
        if (!request.getTarget().equals("/") || !Set.of("GET", "HEAD").contains(request.getMethod())) {
            return false;
        }
        List<Accepted> types = Accepted.by(request, "Accept");
        double html = weight(types, "text/html"::equals);
        // Unless it is told otherwise, the JDK's HttpURLConnection asks for HTML, GIF and JPEG whatever it is after.
        boolean oldJavaDefault =
                weight(types, "image/gif"::equals) > 0 && weight(types, "application/xhtml+xml"::equals) == 0;
        return html > 0
                && !oldJavaDefault
                && html >= weight(types, type -> type.endsWith("xml") || type.endsWith("json"));
    }

    private static double weight(List<Accepted> types, Predicate<String> name) {
        return types.stream()
                .filter(type -> name.test(type.name()))
                .mapToDouble(Accepted::weight)
                .max()
                .orElse(0);
    }

    AssetResponse answer(AssetRequest request) {
        Written written = current();
        boolean gzip = Representation.acceptsGzip(request);
        EntityTag tag = new EntityTag(written.digest(), "html", gzip, false);
        Map<String, String> headers = new HashMap<>(Map.of(
                "ETag", tag.toString(),
                "Vary", "Accept, Accept-Encoding",
                "Content-Security-Policy", written.edition().policy()));
        String type = "text/html; charset=utf-8";
        if (request.getHeader("If-None-Match").filter(tag::isNamedIn).isPresent()) {
            return new AssetResponse(304, type, ReplyBody.of(new byte[0]), headers);
        }
        if (gzip) {
            headers.put("Content-Encoding", "gzip");
        }
        return new AssetResponse(200, type, gzip ? written.gzipped() : written.plain(), headers);
    }

    private synchronized Written current() {
        FrontPage.Edition edition = page.current();
        if (last == null || !last.edition().equals(edition)) {
            byte[] bytes = edition.html().getBytes(UTF_8);
            String digest = HexFormat.of().formatHex(Digests.sha256().digest(bytes), 0, 16);
            last = new Written(edition, digest, ReplyBody.of(bytes), ReplyBody.of(output -> {
                try (OutputStream gzip = new Replies.QuickGzip(output)) {
                    gzip.write(bytes);
                }
            }));
        }
        return last;
    }
}
