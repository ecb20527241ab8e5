package io.github.mtassets.agent.http;

import io.github.mtassets.model.Asset;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Tests {@code If-Match} and {@code If-None-Match} against the assets that a request is about. */
final class Conditions {
    private Conditions() {}

    static void requireForRead(AssetRequest request, List<Asset> assets) {
        request.getHeader("If-Match").ifPresent(condition -> requireMatch(condition, assets, true));
    }

    /** A list exists even when it is empty; an asset does not. */
    static void requireForWrite(AssetRequest request, Supplier<List<Asset>> target, boolean isList) {
        Optional<String> match = request.getHeader("If-Match");
        Optional<String> noneMatch = request.getHeader("If-None-Match").map(EntityTag::withoutWeakness);
        if (match.isEmpty() && noneMatch.isEmpty()) {
            return;
        }
        List<Asset> assets = target.get();
        boolean exists = isList || !assets.isEmpty();
        match.ifPresent(condition -> requireMatch(condition, assets, exists));
        if (noneMatch.isPresent() && EntityTag.matches(noneMatch.get(), assets, exists)) {
            throw failed("The agent already has what If-None-Match rules out");
        }
    }

    /** Whether {@code If-Match} has a tag, and not just the {@code *} that any state matches. */
    static boolean namesState(AssetRequest request) {
        return request.getHeader("If-Match")
                .filter(condition -> !condition.contains("*"))
                .isPresent();
    }

    private static void requireMatch(String condition, List<Asset> assets, boolean exists) {
        if (!EntityTag.matches(condition, assets, exists)) {
            throw failed(
                    exists
                            ? "If-Match does not name the present state; read it again, and send its ETag with the"
                                    + " quotation marks"
                            : "If-Match asks for an asset that the agent does not have");
        }
    }

    private static Refusal failed(String message) {
        return new Refusal(412, ErrorCode.INVALID_REQUEST, message);
    }
}
