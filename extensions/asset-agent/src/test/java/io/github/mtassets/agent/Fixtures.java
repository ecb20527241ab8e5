package io.github.mtassets.agent;

import static io.github.mtassets.testsupport.OutsideMaterial.shared;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.GenericAsset;
import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.MeasurementType;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Status;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.xml.sax.SAXException;

/** Assets, outside material and waiting, for the tests of this module. */
public final class Fixtures {
    /** Long enough for a loaded machine; a passing test never waits it out. */
    public static final Duration PATIENCE = Duration.ofSeconds(60);

    public static final Instant NOW = Instant.parse("2030-01-05T08:00:00Z");
    public static final Clock CLOCK = Clock.fixed(NOW, ZoneOffset.UTC);

    private static final Map<String, Schema> SCHEMAS = new ConcurrentHashMap<>();

    /** A host's clock that can be made to fail with an {@link Error}. */
    public static final class BreakableClock extends Clock {
        public volatile boolean broken;

        public BreakableClock() {}

        @Override
        public Instant instant() {
            if (broken) {
                throw new AssertionError("The clock is broken");
            }
            return NOW;
        }

        @Override
        public ZoneId getZone() {
            return ZoneOffset.UTC;
        }

        @Override
        public Clock withZone(ZoneId zone) {
            return this;
        }
    }

    private Fixtures() {}

    public static CuttingTool tool(String assetId) {
        return tool(assetId, "mill-1", 80);
    }

    public static CuttingTool tool(String assetId, String deviceUuid, int length) {
        return CuttingTool.builder()
                .assetId(assetId)
                .deviceUuid(deviceUuid)
                .toolId("drill")
                .serialNumber("1")
                .editLifeCycle(life -> life.status(Status.USED)
                        .addMeasurement(
                                Measurement.of(MeasurementType.OVERALL_TOOL_LENGTH, BigDecimal.valueOf(length))))
                .build();
    }

    public static GenericAsset gauge(String assetId, String deviceUuid, String text) {
        return GenericAsset.builder()
                .name(new QName("Gauge"))
                .assetId(assetId)
                .deviceUuid(deviceUuid)
                .text(text)
                .build();
    }

    public static List<String> ids(List<? extends Asset> assets) {
        return assets.stream().map(asset -> asset.getAssetId().orElseThrow()).toList();
    }

    public static List<Asset> everything(AssetBuffer buffer) {
        return buffer.query(AssetQuery.all().withRemovedIncluded(true));
    }

    /** Checks a document against an official XSD, such as that of {@code Error} and 2.0. */
    public static void assertValid(String xml, String kind, SchemaVersion version) throws IOException, SAXException {
        Path xsd = shared(
                "schemas/MTConnect" + kind + "_" + version + (version.toString().equals("1.2") ? "" : "_1.0") + ".xsd");
        if (!SCHEMAS.containsKey(xsd.toString())) {
            SchemaFactory factory = SchemaFactory.newDefaultInstance();
            factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
            SCHEMAS.put(xsd.toString(), factory.newSchema(new StreamSource[] {
                new StreamSource(shared("schemas/xlink.xsd").toFile()), new StreamSource(xsd.toFile())
            }));
        }
        SCHEMAS.get(xsd.toString()).newValidator().validate(new StreamSource(new StringReader(xml)));
    }

    public static void await(BooleanSupplier condition) throws InterruptedException {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            assertThat(Duration.ofNanos(System.nanoTime() - start))
                    .as("the wait for a condition")
                    .isLessThan(PATIENCE);
            Thread.sleep(5);
        }
    }
}
