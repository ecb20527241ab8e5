package io.github.mtassets.cli;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.client.Plant;
import io.github.mtassets.agent.internal.Urls;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.shop.MachineSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** The inputs of serve that are agents, and so are followed and not read once. */
final class ServedAgents {
    private final Plant.Builder plant = Plant.builder();
    private final List<String> files = new ArrayList<>();
    private boolean any;

    /** @throws Failure if a URL is wrong */
    ServedAgents(List<String> inputs) {
        for (String input : inputs) {
            if (Input.isUrl(input) && !Urls.isFile(input)) {
                plant.follow(AgentInputs.client(input, false), MachineSettings.standard());
                any = true;
            } else {
                files.add(input);
            }
        }
    }

    /** The other inputs. */
    List<String> files() {
        return files;
    }

    /** Nobody knows beforehand how many assets the agents have. */
    int room() {
        return any ? Plant.DEFAULT_CAPACITY : 0;
    }

    Plant follow(AssetBuffer buffer, UnaryOperator<Asset> withOptions) {
        return plant.buffer(buffer).prepare(withOptions).start();
    }
}
