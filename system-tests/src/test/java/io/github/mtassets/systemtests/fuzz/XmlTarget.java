package io.github.mtassets.systemtests.fuzz;

import static io.github.mtassets.systemtests.fuzz.Promises.require;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.xml.AssetReadException;
import io.github.mtassets.xml.AssetReader;
import io.github.mtassets.xml.AssetStream;
import io.github.mtassets.xml.AssetXml;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Any bytes as XML, read whole and streamed, and held against the JDK's parser. */
public final class XmlTarget {
    private static final AssetReader READER = AssetXml.reader().withBareAssetExpected(true);

    /** We pass over what a declaration or a DOCTYPE says, and over padding behind the root. */
    private static final Pattern TOLERATED = Pattern.compile("(?i)<\\?xml|<!doctype|[\\x00\\x1A]");

    private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>";

    private XmlTarget() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        compareWithJdk(new String(input, UTF_8));
        Optional<ReadResult> whole = readWhole(input);
        require(whole.map(ReadResult::getAssets).equals(readStreamed(input)), "streaming reads otherwise", whole);
        whole.ifPresent(result -> Promises.holdFor(result, Arrays.hashCode(input)));
    }

    private static Optional<ReadResult> readWhole(byte[] input) throws IOException {
        try {
            return Optional.of(READER.read(new ByteArrayInputStream(input)));
        } catch (AssetReadException refusal) {
            return Optional.empty();
        }
    }

    private static Optional<List<Asset>> readStreamed(byte[] input) throws IOException {
        // Short reads put the ends of the reader's buffers everywhere.
        InputStream trickle = new ByteArrayInputStream(input) {
            @Override
            public synchronized int read(byte[] into, int offset, int length) {
                return super.read(into, offset, Math.min(length, 1 + input.length % 13));
            }
        };
        try (AssetStream assets = READER.open(trickle, finding -> {})) {
            return Optional.of(assets.stream().toList());
        } catch (AssetReadException refusal) {
            return Optional.empty();
        }
    }

    private static void compareWithJdk(String text) {
        String xml = text.startsWith(DECLARATION) ? text.substring(DECLARATION.length()) : text;
        if (TOLERATED.matcher(xml).find() || !JdkParser.sharesOurAlphabet(xml)) {
            return;
        }
        try {
            READER.parse(xml);
            JdkParser.verdictOn(xml, false).ifPresent(fault -> require(false, "read, but ill-formed: " + fault, xml));
        } catch (AssetReadException refusal) {
            boolean ofForm = refusal.getReason().equals(AssetReadException.Reason.SYNTAX)
                    || refusal.getReason().equals(AssetReadException.Reason.TRUNCATED);
            // The JDK lets a name start with a colon, and MTConnect's namespace and none are one to us.
            boolean ofNamespaces = refusal.getMessage().matches("(?s).*(\\W:.*not a valid name|different prefixes).*");
            require(
                    !ofForm || ofNamespaces || JdkParser.verdictOn(xml, true).isPresent(),
                    "refused, but well-formed: " + refusal,
                    xml);
        }
    }
}
