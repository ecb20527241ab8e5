package io.github.mtassets.xml.internal.read;

import io.github.mtassets.model.report.Position;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the position of a path in a document that was read whole. */
record DocumentPositions(Position root, @Nullable Positions header, List<Positions> assets)
        implements Function<String, Optional<Position>> {
    private static final Pattern ASSET = Pattern.compile("assets\\[(\\d{1,9})]");

    @Override
    public Optional<Position> apply(String path) {
        Matcher asset = ASSET.matcher(path);
        if (asset.lookingAt() && Integer.parseInt(asset.group(1)) < assets.size()) {
            return Optional.of(assets.get(Integer.parseInt(asset.group(1))).find(path.substring(asset.end())));
        }
        if (header != null && (path.equals("header") || path.startsWith("header."))) {
            return Optional.of(header.find(path.substring("header".length())));
        }
        return Optional.of(root);
    }
}
