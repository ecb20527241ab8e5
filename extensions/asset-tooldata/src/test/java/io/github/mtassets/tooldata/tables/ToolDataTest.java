package io.github.mtassets.tooldata.tables;

import static io.github.mtassets.tooldata.tables.Tables.assertRefused;
import static io.github.mtassets.tooldata.tables.Tables.find;
import static io.github.mtassets.tooldata.tables.Tables.findings;
import static io.github.mtassets.tooldata.tables.Tables.plain;
import static io.github.mtassets.tooldata.tables.Tables.sizes;
import static io.github.mtassets.tooldata.tables.Tables.tool;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.measurement.Units;
import io.github.mtassets.model.node.ElementNode;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.tool.CuttingItem;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.CuttingToolArchetype;
import io.github.mtassets.model.tool.Indices;
import io.github.mtassets.model.tool.Life;
import io.github.mtassets.model.tool.LifeType;
import io.github.mtassets.model.tool.Location;
import io.github.mtassets.model.tool.Status;
import io.github.mtassets.testsupport.OutsideMaterial;
import io.github.mtassets.tooldata.CutterSize;
import io.github.mtassets.tooldata.RecordedSizes;
import io.github.mtassets.tooldata.ToolData;
import io.github.mtassets.tooldata.ToolProperty;
import io.github.mtassets.tooldata.ToolTableReader;
import io.github.mtassets.tooldata.csv.CsvReader;
import io.github.mtassets.tooldata.csv.CsvWriter;
import io.github.mtassets.tooldata.g10.G10Reader;
import io.github.mtassets.tooldata.heidenhain.HeidenhainReader;
import io.github.mtassets.tooldata.linuxcnc.LinuxCncReader;
import io.github.mtassets.validation.AssetValidator;
import io.github.mtassets.xml.AssetReadException.Reason;
import io.github.mtassets.xml.AssetXml;
import io.github.mtassets.xml.Limits;
import io.github.mtassets.xml.Profile;
import io.github.mtassets.xml.WriteResult;
import io.github.mtassets.xml.XsdValidator;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ToolDataTest {
    private static final ToolData DATA = ToolData.builder()
            .lengthOffsetNumber(12)
            .cutterOffset(CutterSize.DIAMETER, new BigDecimal("12.01"), null)
            .addProperty(ToolProperty.of("BD", new BigDecimal("40")).withUnits("MILLIMETER").withIndex("1"))
            .addProperty(ToolProperty.of("BD", "a <b>").withLabel("body").withLocation("MCS"))
            .build();
    private static final ElementNode FOREIGN = ElementNode.of(new QName("urn:example", "Properties", "x"), "1");
    private static final CuttingTool TOOL = CuttingTool.builder()
            .assetId("a")
            .toolId("b")
            .serialNumber("c")
            .editLifeCycle(cycle -> cycle.status(Status.NEW).addExtension(FOREIGN))
            .build();

    @Test
    void survivesXmlAndTheReferenceAgent() {
        for (Profile profile : List.of(Profile.FAITHFUL, Profile.AGENT)) {
            String xml = AssetXml.writer().withProfile(profile).format(DATA.applyTo(TOOL)).getText();
            assertThat(ToolData.of(AssetXml.reader().parse(xml).getOnlyAsset(CuttingTool.class)))
                    .isEqualTo(DATA);
        }
    }

    @Test
    void replacesItselfAndNothingElse() {
        assertThat(DATA.applyTo(DATA.applyTo(TOOL))).isEqualTo(DATA.applyTo(TOOL));
        assertThat(ToolData.builder().build().applyTo(DATA.applyTo(TOOL))).isEqualTo(TOOL);
        assertThat(ToolData.of(TOOL).isEmpty()).isTrue();
    }

    @Test
    void answersInTheSizeThatIsAskedFor() {
        assertThat(plain(DATA.getCutterGeometry(CutterSize.RADIUS))).isEqualTo("6.005");
        assertThat(DATA.getCutterWear(CutterSize.RADIUS)).isEmpty();
        assertThat(DATA.getLengthOffsetNumber()).contains(12);
        assertThat(DATA.getProperty("BD").flatMap(ToolProperty::getNumber)).contains(new BigDecimal("40"));
    }
}
