package io.github.mtassets.agent.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.mtassets.agent.internal.Bodies;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.xml.AssetReadException;
import io.github.mtassets.xml.AssetReader;
import io.github.mtassets.xml.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the one asset in the body of a PUT or POST. */
final class Upload {
    private static final Pattern CHARSET = Pattern.compile("(?i);\\s*+charset=\"?([\\w.:+-]++)");

    private Upload() {}

    static Asset read(AssetRequest request, int maxBodySize) {

        try {
            byte[] body = bytes(request, maxBodySize);
            if (body.length == 0 && hasType(request, "application/x-www-form-urlencoded")) {
                throw Refusal.invalid(
                        "The body is empty; a server may have taken it for a form, so send Content-Type: application/xml");
            }
            AssetReader reader = Bodies.readerFor(body)
                    .withBareAssetExpected(true)
                    .withLimits(
                            Limits.defaults().withMaxDocumentSize(maxBodySize).withMaxAssetSize(maxBodySize));
            Charset charset = charset(request);
            List<Asset> assets = (charset.equals(UTF_8)
                            ? reader.read(new ByteArrayInputStream(body))
                            : reader.parse(charset.newDecoder()
                                    .decode(ByteBuffer.wrap(body))
                                    .toString()))
                    .getAssets();
            if (assets.size() != 1) {
                throw Refusal.invalid("The body must hold one asset, not " + assets.size());
            }
            return assets.get(0);
        } catch (AssetReadException e) {
            throw Refusal.invalid("Could not parse the asset: " + e.getMessage() + adviceOn(request));
        } catch (CharacterCodingException e) {
            throw Refusal.invalid("The body is not in the charset that Content-Type names");
        } catch (IOException e) {
            throw Refusal.invalid("The body did not arrive whole");
        }
    }

    private static byte[] bytes(AssetRequest request, int maxBodySize) throws IOException {
        long declared = request.getHeader("Content-Length")
                .filter(length -> length.matches("\\d{1,18}"))
                .map(Long::parseLong)
                .orElse(0L);
        if (declared <= maxBodySize) {
            byte[] body = request.body().readNBytes(maxBodySize + 1);
            if (body.length <= maxBodySize) {
                return body;
            }
        }
        throw new Refusal(
                413, ErrorCode.INVALID_REQUEST, "The body is larger than the limit of " + maxBodySize + " bytes");
    }

    /** A host's server may have unpacked a body and left its headers, so they count only once reading has failed. */
    private static String adviceOn(AssetRequest request) {
        if (hasType(request, "multipart/")) {
            return "; send the asset as the whole body, as curl --data-binary does, and not in a form";
        }
        return request.getHeader("Content-Encoding").isPresent() ? "; send it without a Content-Encoding" : "";
    }

    private static boolean hasType(AssetRequest request, String start) {
        return request.getHeader("Content-Type")
                .orElse("")
                .toLowerCase(Locale.ROOT)
                .startsWith(start);
    }

    private static Charset charset(AssetRequest request) {
        Matcher named = CHARSET.matcher(request.getHeader("Content-Type").orElse(""));
        try {
            return named.find() ? Charset.forName(named.group(1)) : UTF_8;
        } catch (IllegalArgumentException e) {
            throw new Refusal(
                    415,
                    ErrorCode.UNSUPPORTED,
                    "The charset " + Text.quote(named.group(1)) + " is unknown; send UTF-8");
        }
    }
}
