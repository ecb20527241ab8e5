package io.github.mtassets.examples;

import io.github.mtassets.agent.client.AssetClient;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.testing.SampleAssets;
import io.github.mtassets.testing.StandInAgent;
import java.io.IOException;

/** Code in the Javadoc of {@code asset-testing} that is no whole test. It is compiled and never run. */
@SuppressWarnings("UnusedVariable") // A snippet stops where the reader's own code would go on.
final class KitSnippets {
    private KitSnippets() {}

    static void standInAgent() throws IOException {
        try (StandInAgent agent = StandInAgent.start(SampleAssets.faceMill())) {
            ReadResult result = AssetClient.of(agent.getUri()).read();
        }
    }
}
