package io.github.mtassets.agent.http;

import io.github.mtassets.agent.internal.Urls;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A path that ends in {@code probe}, {@code current} or {@code sample}, perhaps after a device. */
record ObservationRoute(@Nullable String device, String request) {
    private static final Set<String> REQUESTS = Set.of("probe", "current", "sample");

    /** Empty for any other path, such as that of an asset with the id {@code probe}. */
    static Optional<ObservationRoute> parse(String target) {
        List<String> segments = Route.segments(target);
        int last = segments.size() - 1;
        if (last < 0 || last > 1 || !REQUESTS.contains(segments.get(last)) || Urls.isAssetsSegment(segments.get(0))) {
            return Optional.empty();
        }
        return Optional.of(new ObservationRoute(last == 0 ? null : Route.decode(segments.get(0)), segments.get(last)));
    }
}
