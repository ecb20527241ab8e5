package io.github.mtassets.xml.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpoolTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 1 << 20, (1 << 20) + 1, 2_500_001})
    void bytesComeBackFromMemoryAndFromTheFile(int size) throws IOException {
        byte[] bytes = new byte[size];
        new Random(size).nextBytes(bytes);
        try (Spool spool = new Spool()) {
            spool.recording(new ByteArrayInputStream(bytes)).transferTo(OutputStream.nullOutputStream());

            assertThat(Arrays.mismatch(spool.content().readAllBytes(), bytes)).isNegative();
        }
    }

    @Test
    void charactersComeBackAcrossTheEndOfTheFile() throws IOException {
        try (Spool spool = new Spool()) {
            spool.write("a".repeat(500_000).concat("\uD800").toCharArray(), 0, 500_001);
            spool.write("b".repeat(100_000).toCharArray(), 0, 100_000);
            char[] text = new char[3];
            spool.read(2 * 499_999, text, 0, 3);

            assertThat(text).containsExactly('a', '\uD800', 'b');
        }
    }
}
