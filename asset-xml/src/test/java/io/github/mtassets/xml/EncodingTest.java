package io.github.mtassets.xml;

import static io.github.mtassets.xml.Documents.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.mtassets.model.report.Position;
import io.github.mtassets.model.report.ReadResult;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodingTest {
    private static String described(String text) {
        return "<CuttingTool assetId='T1'>\n<Description>" + text + "</Description>\n</CuttingTool>";
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,UTF-8,true,Ø12",
        "UTF-16LE,UTF-16,true,Ø12",
        "UTF-16BE,UTF-16,true,Ø12",
        "UTF-16LE,UTF-16,false,Ø12",
        "UTF-16BE,UTF-8,false,Ø12",
        "UTF-32LE,UTF-32,true,Ø12",
        "UTF-32BE,UTF-32,true,Ø12",
        "UTF-8,utf-16,false,Ø12",
        "UTF-8,utf-16,true,Ø12",
        "windows-1252,windows-1252,false,Ø12 €",
        "Shift_JIS,Shift_JIS,false,ドリル",
        "windows-31j,Shift_JIS,false,ドリル12㎜"
    })
    void readsFilesAsTheyAreSaved(String actual, String declared, boolean mark, String text) throws IOException {
        String xml = (mark ? "\uFEFF" : "") + "\r\n\r\n<?xml version='1.0' encoding='" + declared + "'?>\r\n"
                + described(text.repeat(3000)).replace("\n", "\r\n");
        ReadResult result = read(xml.getBytes(Charset.forName(actual)));
        assertThat(result.getAssets())
                .isEqualTo(read(described(text.repeat(3000))).getAssets());
        assertThat(result.getFindings()).isEmpty();
        assertThat(result.getPosition("assets[0].description")).contains(Position.of(5, 1));
    }

    @Test
    void namesTheByteThatIsNotValid() {
        AssetReadException refusal = catchThrowableOfType(
                AssetReadException.class, () -> read(described("Ø12").getBytes(StandardCharsets.ISO_8859_1)));
        assertThat(refusal.getReason()).isEqualTo(AssetReadException.Reason.ENCODING);
        assertThat(refusal).hasMessageContaining("0xD8 is not valid in the encoding UTF-8");
        assertThat(refusal.getPosition()).isEqualTo(Position.of(2, 14));
    }

    @Test
    void readsAStreamThatGivesOneByteAtATime() throws IOException {
        String xml = "<?xml version='1.0' encoding='UTF-8'?>" + described("\uD83D\uDD27 Ø");
        InputStream trickle = new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)) {
            @Override
            public synchronized int read(byte[] buffer, int offset, int length) {
                return super.read(buffer, offset, 1);
            }

            @Override
            public void close() {
                throw new AssertionError("The caller's stream must stay open");
            }
        };
        assertThat(AssetXml.reader().read(trickle).getAssets())
                .isEqualTo(read(xml).getAssets());
    }

    @ParameterizedTest
    @CsvSource({"IBM037", "IBM500", "IBM273", "IBM1047"})
    void readsEbcdicInTheDeclaredCodePage(String page) throws IOException {
        String xml = "<?xml version='1.0' encoding='" + page + "'?>" + described("Ø12 [Fräser]!");

        assertThat(read(xml.getBytes(Charset.forName(page))).getAssets())
                .isEqualTo(read(xml).getAssets());
    }
}
