package io.github.mtassets.systemtests;

import static io.github.mtassets.testing.AssetAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.agent.client.AssetClient;
import io.github.mtassets.agent.shdr.ShdrReader;
import io.github.mtassets.agent.shdr.ShdrWriter;
import io.github.mtassets.model.Asset;
import io.github.mtassets.testing.StandInAgent;
import io.github.mtassets.testing.jqwik.AssetArbitraries;
import io.github.mtassets.xml.Profile;
import java.io.IOException;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;

/** Generated assets pass through an agent's protocols unchanged. */
class AgentRoundTripTest extends GeneratedInput {
    private static StandInAgent agent;
    private static AssetClient client;

    @BeforeContainer
    static void start() {
        agent = StandInAgent.start();
        client = AssetClient.of(agent.getUri());
    }

    @AfterContainer
    static void stop() {
        agent.close();
    }

    @Provide
    Arbitrary<Asset> identified() {
        return Arbitraries.oneOf(valid(), extended());
    }

    @Property(seed = "71", tries = 150)
    void anAssetIsFetchedByItsIdOverHttp(@ForAll("identified") Asset asset, @ForAll("ids") String assetId)
            throws IOException {
        Asset stored = asset.toBuilder().assetId(assetId).build();
        agent.getBuffer().putInOrder(stored);

        Asset fetched = client.get(assetId).orElseThrow();

        assertThat(fetched).isEqualToIgnoringTimestamps(stored);
        assertThat(fetched.getTimestamp()).isEqualTo(stored.getTimestamp());
    }

    @Provide
    Arbitrary<String> ids() {
        return AssetArbitraries.texts();
    }

    @Property(seed = "72", tries = 400)
    void anAssetSurvivesShdr(@ForAll("identified") Asset generated) {
        // SHDR has no way to quote an id.
        Asset asset = generated.toBuilder().assetId("A1").hash(null).build();
        String lines = ShdrWriter.standard()
                .withProfile(Profile.FAITHFUL)
                .format(asset)
                .getText();

        assertThat(ShdrReader.standard().parse(lines).getOnlyAsset(Asset.class))
                .as("%s", lines)
                .isEqualTo(asset);
    }
}
