package io.github.mtassets.opcua;

import static io.github.mtassets.testsupport.OutsideMaterial.shared;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.AssetQuery;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.xml.AssetXml;
import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/** Assets for the tests, and the folder of documents that belong to others. */
final class Fixtures {
    static final long PATIENCE_SECONDS = 60;

    /** It stands at the tools' own timestamp, so that a buffer's dating of a change leaves that as it was. */
    static final Clock CLOCK = Clock.fixed(Instant.parse("2024-05-11T13:55:22Z"), ZoneOffset.UTC);

    private Fixtures() {}

    static List<Asset> realTools() throws IOException {
        return AssetXml.reader()
                .read(shared("corpus/machines/mazak-okuma-2.0.xml"))
                .getAssets();
    }

    static Asset parse(String xml) {
        return AssetXml.reader().parse(xml).getOnlyAsset(Asset.class);
    }

    /** A tool with these children in its life cycle, after its status. */
    static CuttingTool tool(String assetId, String lifeCycle) {
        CuttingTool tool = (CuttingTool) parse("""
                <CuttingTool assetId="T" toolId="7" serialNumber="1" timestamp="2024-05-11T13:55:22Z">
                  <CuttingToolLifeCycle><CutterStatus><Status>USED</Status></CutterStatus>%s</CuttingToolLifeCycle>
                </CuttingTool>""".formatted(lifeCycle));
        return tool.toBuilder().assetId(assetId).build();
    }

    static CuttingTool toolWithMinutes(String assetId, int minutes) {
        return tool(assetId, "<ToolLife type='MINUTES' countDirection='UP' limit='300'>" + minutes + "</ToolLife>");
    }

    static AssetBuffer bufferOf(Collection<? extends Asset> assets) {
        AssetBuffer buffer = AssetBuffer.builder().clock(CLOCK).build();
        assets.forEach(buffer::put);
        return buffer;
    }

    static List<Asset> contents(AssetBuffer buffer) {
        return buffer.query(AssetQuery.all().withRemovedIncluded(true));
    }

    /** Takes from a queue until something fits. */
    static <T> T await(BlockingQueue<T> queue, Predicate<T> wanted) throws InterruptedException {
        List<T> others = new ArrayList<>();
        while (true) {
            T next = queue.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
            assertThat(next).as("what was awaited, after %s", others).isNotNull();
            if (wanted.test(next)) {
                return next;
            }
            others.add(next);
        }
    }
}
