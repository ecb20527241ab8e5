package io.github.mtassets.agent.http;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.agent.AssetBuffer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UploadAdviceTest {
    @ParameterizedTest
    @CsvSource({
        "Content-Type, multipart/form-data; boundary=b, not in a form",
        "Content-Encoding, gzip, without a Content-Encoding"
    })
    void aWrappedBodyIsToldHowToCome(String header, String value, String advice) {
        AssetResponse reply = AssetHandler.builder(AssetBuffer.create())
                .allowWrites(true)
                .build()
                .handle(AssetRequest.of("PUT", "/asset/T1")
                        .withHeader(header, value)
                        .withBody("--b"));
        assertThat(reply.getStatus()).isEqualTo(400);
        assertThat(reply.getText()).contains(advice);
    }
}
