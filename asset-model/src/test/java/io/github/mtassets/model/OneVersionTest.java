package io.github.mtassets.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.mtassets.model.internal.release.AllJarsMustBeOneVersion;
import org.junit.jupiter.api.Test;

class OneVersionTest {
    @Test
    void aJarOfAnotherVersionIsNamed() {
        assertThat(AllJarsMustBeOneVersion.VERSION).matches("\\d+\\.\\d+\\.\\d+.*");
        assertThatThrownBy(() -> AllJarsMustBeOneVersion.check("asset-xml", "0.0.1"))
                .isInstanceOf(LinkageError.class)
                .hasMessageStartingWith(
                        "asset-xml 0.0.1 cannot run with asset-model " + AllJarsMustBeOneVersion.VERSION)
                .hasMessageContaining("asset-bom");
    }
}
