package io.github.mtassets.model.internal.text;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecodingTest {
    private static final Charset POLISH = Charset.forName("windows-1250");

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aMarkWinsOverTheCaller(String encoding) throws Exception {
        assertThat(Decoding.text("\uFEFFWiertło".getBytes(encoding), POLISH)).isEqualTo("Wiertło");
    }

    @Test
    void withoutAMarkTheCallerDecides() throws Exception {
        assertThat(Decoding.text("Wiertło".getBytes(POLISH), POLISH)).isEqualTo("Wiertło");
        assertThat(Decoding.text(new byte[0], UTF_8)).isEmpty();
    }

    @Test
    void anInvalidByteIsNamedWithItsLine() {
        assertThatThrownBy(() -> Decoding.text("T\r\n1\nłata".getBytes(POLISH), UTF_8))
                .hasMessage("The byte 0xB3 in line 3 is not valid in the encoding UTF-8");
        assertThatThrownBy(() -> Decoding.text(Arrays.copyOf("\uFEFFT\n1".getBytes(UTF_16LE), 7), UTF_8))
                .hasMessage("The byte 0x31 in line 2 is not valid in the encoding UTF-16");
    }
}
