package io.github.mtassets.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.mtassets.model.report.Position;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XsdValidatorTest {
    @Test
    void placesEachComplaintOnce(@TempDir Path folder) throws IOException {
        Path xsd = Files.writeString(folder.resolve("gauge.xsd"), """
                <xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">
                  <xs:element name="Gauge"><xs:complexType>
                    <xs:sequence><xs:element name="Range" type="xs:int"/></xs:sequence>
                    <xs:attribute name="assetId"/>
                  </xs:complexType></xs:element>
                </xs:schema>""");
        XsdValidator validator = XsdValidator.of(xsd);
        assertThat(validator
                        .validate(new StringReader("<Gauge><Range>5</Range></Gauge>"))
                        .getFindings())
                .isEmpty();
        assertThat(validator
                        .validate(new StringReader("<Gauge assetId='G1'>\n <Range>wide</Range></Gauge>"))
                        .getErrors())
                .singleElement()
                .satisfies(finding -> {
                    assertThat(finding.getRuleId()).isEqualTo("xsd.invalid");
                    assertThat(finding.getAssetId()).contains("G1");
                    assertThat(finding.getPosition()).contains(Position.of(2, 2));
                    assertThat(finding.getMessage()).contains("wide", "Range");
                });
    }

    @Test
    void saysWhenAFileIsNoSchema(@TempDir Path folder) throws IOException {
        Path xsd = Files.writeString(folder.resolve("bad.xsd"), "<nothing/>");
        assertThatThrownBy(() -> XsdValidator.of(xsd))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("bad.xsd");
    }
}
