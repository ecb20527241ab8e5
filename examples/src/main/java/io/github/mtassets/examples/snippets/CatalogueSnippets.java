package io.github.mtassets.examples.snippets;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.CuttingToolArchetype;
import io.github.mtassets.tooldata.ToolData;
import io.github.mtassets.tooldata.ToolProperty;
import io.github.mtassets.tooldata.din4000.Din4000Reader;
import io.github.mtassets.tooldata.fusion.FusionReader;
import io.github.mtassets.tooldata.iso13399.Iso13399Reader;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Optional;

/** The code that the page on catalogues and the Javadoc of their readers show. */
final class CatalogueSnippets {
    private CatalogueSnippets() {}

    static ReadResult iso() throws IOException {
        ReadResult result = Iso13399Reader.standard().read(Path.of("end-mill.p21"));
        return result;
    }

    static ReadResult fusion() throws IOException {
        ReadResult result = FusionReader.standard().read(Path.of("shop.tools"));
        return result;
    }

    static ReadResult din() throws IOException {
        ReadResult result = Din4000Reader.standard().read(Path.of("drill.xml"));
        return result;
    }

    static void stream(AssetBuffer buffer) throws IOException {
        Iso13399Reader.standard()
                .withProgress((done, total) -> System.err.print("\r" + done + " of " + total))
                .read(Path.of("package.zip"), buffer::put, System.out::println);
    }

    static CuttingTool definition(CuttingTool tool) {
        ReadResult defined = Iso13399Reader.standard().readDefinition(tool);
        CuttingTool complete = tool.resolve(defined.getOnlyAsset(CuttingToolArchetype.class));
        return complete;
    }

    static Optional<BigDecimal> property(CuttingToolArchetype archetype) {
        Optional<BigDecimal> sweep = ToolData.of(archetype).getProperty("DCX").flatMap(ToolProperty::getNumber);
        return sweep;
    }
}
