package io.github.mtassets.testing.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.material.Form;
import io.github.mtassets.model.material.RawMaterial;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.tool.CuttingTool;
import java.lang.module.ModuleFinder;
import java.lang.reflect.Parameter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssetResourceTest {
    private final RawMaterial bar;

    AssetResourceTest(@AssetResource("crib.xml") RawMaterial bar) {
        this.bar = bar;
    }

    @Test
    void aConstructorGetsTheOnlyAssetOfItsClass() {
        assertThat(bar.getForm()).contains(Form.BAR);
    }

    @Test
    void theTypeSaysWhatAParameterGets(
            @AssetResource("crib.xml") ReadResult read,
            @AssetResource("crib.xml") AssetDocument document,
            @AssetResource("crib.xml") List<CuttingTool> tools,
            @AssetResource("crib.xml") List<? extends Asset> all,
            @AssetResource(value = "crib.xml", assetId = "T2.1") CuttingTool second) {
        assertThat(read.getFindings()).extracting(Finding::getRuleId).containsExactly("value.repaired");
        assertThat(document).isEqualTo(read.getDocument());
        assertThat(all).hasSize(3);
        assertThat(tools).hasSize(2).endsWith(second);
    }

    @Test
    void jsonIsToldByItsContentAndFoundFromTheRoot(
            @AssetResource("bar-stock.txt") RawMaterial relative, @AssetResource("/bar-stock.txt") Asset absolute) {
        assertThat(relative).isEqualTo(absolute).isEqualTo(bar);
    }

    @SuppressWarnings("unused")
    private interface Mistakes {
        void take(
                @AssetResource("absent.xml") Asset absent,
                @AssetResource("crib.xml") CuttingTool ambiguous,
                @AssetResource(value = "crib.xml", assetId = "T9") CuttingTool unknownId,
                @AssetResource("crib.xml") List<String> wrongType,
                @AssetResource(value = "crib.xml", assetId = "T1.1") AssetDocument idOfNothing,
                @AssetResource("cut-off.xml") Asset cutOff);
    }

    @ParameterizedTest
    @CsvSource({
        "0, /io/github/mtassets/testing/junit/absent.xml or /absent.xml",
        "1, pick one by assetId",
        "2, T2.1",
        "3, not java.util.List<java.lang.String>",
        "4, An assetId picks one asset",
        "5, line"
    })
    void aMistakeNamesTheResourceAndTheCause(int index, String cause) {
        Parameter parameter = Mistakes.class.getMethods()[0].getParameters()[index];
        AssetResource resource = parameter.getAnnotation(AssetResource.class);

        assertThatThrownBy(() -> AssetResourceResolver.resolve(resource, parameter))
                .isInstanceOf(ParameterResolutionException.class)
                .hasMessageContainingAll(resource.value(), cause);
    }

    @Test
    void resourcesAreFoundInAClosedModuleAndOnTheClassPath(@TempDir Path folder) throws Exception {
        Path descriptor = Files.writeString(folder.resolve("module-info.java"), "module shop {}");
        Path source = Files.writeString(folder.resolve("ShopTest.java"), "package shop; class ShopTest {}");
        Path classes = folder.resolve("classes");
        int status = ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(
                        System.out,
                        System.err,
                        "-proc:none",
                        "-d",
                        classes.toString(),
                        descriptor.toString(),
                        source.toString());
        assertThat(status).isZero();
        Files.writeString(classes.resolve("shop/tool.xml"), "found");
        ModuleLayer layer = ModuleLayer.boot()
                .defineModulesWithOneLoader(
                        ModuleLayer.boot()
                                .configuration()
                                .resolve(ModuleFinder.of(classes), ModuleFinder.of(), Set.of("shop")),
                        null);
        Class<?> inModule = layer.findLoader("shop").loadClass("shop.ShopTest");

        assertThat(inModule.getResource("tool.xml")).isNull();
        assertThat(Resources.load(inModule, "tool.xml"))
                .asString(StandardCharsets.UTF_8)
                .isEqualTo("found");
        try (URLClassLoader classPath =
                new URLClassLoader(new URL[] {classes.toUri().toURL()}, null)) {
            assertThat(Resources.load(classPath.loadClass("shop.ShopTest"), "tool.xml"))
                    .asString(StandardCharsets.UTF_8)
                    .isEqualTo("found");
        }
    }
}
