package io.github.mtassets.jackson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.mtassets.json.AssetJson;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.material.Dimensions;
import io.github.mtassets.model.measurement.Measurement;
import io.github.mtassets.model.measurement.Units;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.Report;
import io.github.mtassets.model.targets.Target;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Life;
import io.github.mtassets.model.tool.Location;
import io.github.mtassets.model.tool.Status;
import io.github.mtassets.testing.SampleAssets;
import io.github.mtassets.validation.AssetValidator;
import io.github.mtassets.xml.AssetXml;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class AssetModuleTest {
    private static final CuttingTool TOOL = SampleAssets.faceMill();

    record Order(
            int number,
            CuttingTool tool,
            List<Asset> spares,
            Location place,
            Map<Status, Units> terms,
            Report report) {}

    record Anything(Object value) {}

    @Nested
    class Jackson2 extends Cases {
        Jackson2() {
            super(new Mapper.Two());
        }
    }

    @Nested
    class Jackson3 extends Cases {
        Jackson3() {
            super(new Mapper.Three());
        }
    }

    abstract static class Cases {
        private final Mapper mapper;

        Cases(Mapper mapper) {
            this.mapper = mapper;
        }

        @Test
        void assetsAndDocumentsHaveTheShapesOfAssetJson() throws IOException {
            AssetDocument document = SampleAssets.document().toBuilder()
                    .schemaVersion(SchemaVersion.of("2.0"))
                    .build();
            assertThat(mapper.write(TOOL))
                    .isEqualTo(AssetJson.writer()
                            .withIndent(false)
                            .format(TOOL)
                            .getText()
                            .strip());
            assertThat(mapper.write(document))
                    .isEqualTo(AssetJson.writer()
                            .withIndent(false)
                            .format(document)
                            .getText()
                            .strip());
            assertThat(mapper.read(mapper.write(document), AssetDocument.class)).isEqualTo(document);
            assertThat(mapper.read(AssetJson.version1Writer().format(TOOL).getText(), Asset.class))
                    .isEqualTo(TOOL);
        }

        @Test
        void theyAreFieldsOfAUsersClass() throws IOException {
            Report report = AssetValidator.standard()
                    .validate(AssetXml.reader().parse("<CuttingTool assetId='T' timestamp='soon'/>"));
            Order order = new Order(
                    7,
                    TOOL,
                    List.of(SampleAssets.barStock()),
                    TOOL.getLocation().orElseThrow(),
                    Map.of(Status.of("x:WORN"), Units.INCH),
                    report);
            Order empty = new Order(0, null, null, null, null, null);

            assertThat(mapper.write(order))
                    .contains(
                            "\"terms\":{\"x:WORN\":\"INCH\"}",
                            "\"report\":{\"valid\":false,\"findings\":[{\"rule\":\"",
                            "\"line\":1");
            assertThat(mapper.writePretty(order)).containsPattern("\\n +\"assetId\"");
            assertThat(mapper.read(mapper.writePretty(order), Order.class)).isEqualTo(order);
            assertThat(mapper.throughTree(order, Order.class)).isEqualTo(order);
            assertThat(mapper.read(mapper.write(empty), Order.class)).isEqualTo(empty);
        }

        @Test
        void anAbstractPartIsToldByItsName() throws IOException {
            assertThat(mapper.read("{\"TargetRef\":{\"groupIdRef\":\"g\"}}", Target.class))
                    .hasToString("TargetRef{groupIdRef=g}");
        }

        @Test
        void noDigitIsLost() throws IOException {
            String json = "{\"FunctionalLength\":{\"value\":100.123456789012345678901234567890}}";
            Measurement length = mapper.read(json, Measurement.class);

            assertThat(length.getValue()).contains(new BigDecimal("100.123456789012345678901234567890"));
            assertThat(mapper.write(length)).isEqualTo(json);
            assertThat(mapper.throughTree(length, Measurement.class)).isEqualTo(length);
        }

        @Test
        void typeIdsSurroundTheShapes() throws IOException {
            Mapper typed = mapper.withTypeIds();
            for (Object value : List.of(
                    TOOL,
                    Status.NEW,
                    Life.builder().build(),
                    Dimensions.of(BigDecimal.ONE, BigDecimal.ONE, BigDecimal.TEN))) {
                assertThat(typed.read(typed.write(new Anything(value)), Anything.class)
                                .value())
                        .isEqualTo(value);
            }
        }

        @Test
        void aBadValueIsKeptUnlessTheReaderIsStrict() throws IOException {
            String json = "{\"RawMaterial\":{\"InitialVolume\":\"1,250\"}}";
            Mapper strict = mapper.with(AssetJson.reader().withStrict(true), AssetJson.version1Writer());

            assertThat(mapper.read(json, Asset.class).getMalformedValues()).containsEntry("initialVolume", "1,250");
            assertThatThrownBy(() -> strict.read(json, Asset.class))
                    .isInstanceOf(mapper.inputException())
                    .hasMessageContaining("1,250");
            assertThat(strict.write(TOOL)).contains("\"Measurements\":[");
        }

        static Stream<Arguments> badBodies() {
            return Stream.of(
                    Arguments.of("{}", CuttingTool.class, "is no CuttingTool"),
                    Arguments.of("[1]", Asset.class, "is no Asset"),
                    Arguments.of("\"T1\"", Asset.class, "is no Asset"),
                    Arguments.of("{\"nonsense\":{}}", Asset.class, "nonsense"),
                    Arguments.of("{\"Pallet\":{}}", CuttingTool.class, "of the type Pallet"),
                    Arguments.of("{\"MTConnectAssets\":{\"Assets\":{\"Pallet\":[{}]}}}", Asset.class, "AssetDocument"),
                    Arguments.of("{\"MTConnectStreams\":{}}", AssetDocument.class, "Streams"),
                    Arguments.of("{\"tool\":{\"Pallet\":{}}}", Order.class, "[\"tool\"]"),
                    Arguments.of("{\"terms\":{\" \":\"INCH\"}}", Order.class, "needs a name"),
                    Arguments.of("[{},{}]", Location.class, "is no Location"),
                    Arguments.of("{\"value\":3}", Measurement.class, "one key, its type"),
                    Arguments.of("{\"Weight\":{},\"ShankLength\":{}}", Measurement.class, "one key, its type"),
                    Arguments.of("{\"no name\":{}}", Measurement.class, "is no Measurement"),
                    Arguments.of("{\"Lathe\":{}}", Target.class, "TargetDevice"),
                    Arguments.of("{}", Status.class, "must be a string"),
                    Arguments.of("[1,2]", Dimensions.class, "array of three"),
                    Arguments.of("{\"findings\":3}", Report.class, "array of findings"),
                    Arguments.of(
                            "{\"rule\":\"a\",\"severity\":\"fatal\",\"message\":\"m\"}",
                            Finding.class,
                            "error or warning"),
                    Arguments.of(
                            "{\"rule\":\"a\",\"severity\":\"error\",\"message\":\"m\",\"line\":2}",
                            Finding.class,
                            "column"));
        }

        @ParameterizedTest
        @MethodSource("badBodies")
        void aBadBodyIsJacksonsOwnInputException(String json, Class<?> type, String message) {
            assertThatThrownBy(() -> mapper.read(json, type))
                    .isInstanceOf(mapper.inputException())
                    .hasMessageContaining(message);
        }

        @Test
        void aCutOffBodyIsJacksonsOwnSyntaxError() {
            assertThatThrownBy(() -> mapper.read("{\"CuttingTool\":{\"toolId\":", CuttingTool.class))
                    .isInstanceOfAny(
                            com.fasterxml.jackson.core.exc.StreamReadException.class,
                            tools.jackson.core.exc.StreamReadException.class);
        }
    }
}
