package io.github.mtassets.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import io.github.mtassets.model.Asset;
import io.github.mtassets.xml.AssetReadException;
import io.github.mtassets.xml.AssetWriter;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Holds the reader, fed in pieces, to what a plain parser makes of the whole text. */
class SyntaxTest {
    private static final JsonFactory JACKSON = new JsonFactory();
    private static final String MARKS = "{}[],:\"\\ \t\r\n\u000b\u00a0-+.eE019tfnu/'x";
    private static final String SAMPLE = Json.json(
            "{'Part': {'revision': 'a\\n\\u00D8\\/\\\\',\r\n 'A': [0, -1.5e+3, 20E1, true, null, {'b\\u0062': false}, []], 'drawing': 'x y'}}");

    @Property(seed = "1", tries = 5000, shrinking = ShrinkingMode.OFF)
    void jacksonAgreesOnWhatIsWellFormedAndOnItsTexts(@ForAll Random random) throws IOException {
        StringBuilder altered = new StringBuilder(SAMPLE);
        for (int i = random.nextInt(2); i >= 0; i--) {
            int at = 9 + random.nextInt(altered.length() - 9);
            altered.replace(
                    at,
                    at + random.nextInt(2),
                    random.nextInt(4) == 0 ? "" : "" + MARKS.charAt(random.nextInt(MARKS.length())));
        }
        String json = altered.toString();
        String canonical = throughJackson(json);
        Asset asset;
        try {
            asset = Json.asset(AssetJson.reader().read(inPieces(json, random)));
        } catch (AssetReadException refusal) {
            assertThat(canonical == null)
                    .as(json)
                    .isEqualTo(refusal.getProblem().matches("The JSON is not well-formed.*|The input is cut off.*"));
            return;
        }
        assertThat(canonical).as(json).isNotNull();
        assertThat(asset).as(json).isEqualTo(Json.asset(AssetJson.reader().parse(canonical)));
        for (AssetWriter writer : Json.WRITERS) {
            assertThat(throughJackson(writer.format(asset).getText())).as(json).isNotNull();
        }
    }

    /** The same tokens as Jackson prints them, or null if it finds fault. */
    private static String throughJackson(String json) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonParser parser = JACKSON.createParser(json);
                JsonGenerator copy = JACKSON.createGenerator(text)) {
            do {
                if (parser.nextToken().isNumeric()) {
                    copy.writeNumber(parser.getText());
                } else {
                    copy.copyCurrentEvent(parser);
                }
            } while (!parser.getParsingContext().inRoot());
            copy.flush();
            return parser.nextToken() == null ? text.toString() : null;
        } catch (JsonProcessingException malformed) {
            return null;
        }
    }

    /** So that every token meets the end of the buffer. */
    private static Reader inPieces(String text, Random random) {
        return new FilterReader(new StringReader(text)) {
            @Override
            public int read(char[] into, int offset, int length) throws IOException {
                return super.read(into, offset, Math.min(length, 1 + random.nextInt(9)));
            }
        };
    }
}
