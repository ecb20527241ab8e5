package io.github.mtassets.agent.http;

import io.github.mtassets.model.internal.text.Text;
import java.util.Locale;

/** The form of a reply. */
enum Format {
    XML("application/xml"),
    MTCONNECT_JSON("application/mtconnect+json"),
    JSON("application/json");

    private final String contentType;

    Format(String contentType) {
        this.contentType = contentType;
    }

    String contentType() {
        return contentType;
    }

    /** The {@code format} parameter wins over what the client accepts. */
    Format overriddenBy(Parameters parameters) {
        String name = parameters.text("format");
        if (name == null) {
            return this;
        }
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "xml" -> XML;
            case "json" -> this == XML ? MTCONNECT_JSON : this;
            default -> throw Refusal.invalid("The parameter format must be xml or json, not " + Text.quote(name));
        };
    }

    /** The XML or JSON type of the highest weight, and the first of equals. Anything else gets XML, never a 406. */
    static Format acceptedBy(AssetRequest request) {
        Format best = XML;
        double bestWeight = 0;
        for (Accepted entry : Accepted.by(request, "Accept")) {
            String type = entry.name();
            boolean wildcard = type.endsWith("/*");
            // A type that is named outright goes before a wildcard of the same weight.
            double weight = entry.weight() - (wildcard ? 0.0001 : 0);
            if (weight > bestWeight && (wildcard || type.endsWith("xml") || type.endsWith("json"))) {
                best = type.equals(JSON.contentType) ? JSON : type.endsWith("json") ? MTCONNECT_JSON : XML;
                bestWeight = weight;
            }
        }
        return best;
    }
}
