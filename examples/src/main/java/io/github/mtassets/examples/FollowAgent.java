package io.github.mtassets.examples;

import io.github.mtassets.agent.client.AssetClient;
import io.github.mtassets.agent.client.AssetWatcher;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;

/** Follows the agent whose URL is the argument, and prints each change until Enter is pressed. */
public final class FollowAgent {
    private FollowAgent() {}

    public static void main(String[] args) throws IOException {
        AssetClient client = AssetClient.of(URI.create(args[0]));
        AssetWatcher watcher = AssetWatcher.builder(client)
                .interval(Duration.ofMillis(250))
                .listener(event -> System.out.println(event.getKind() + " " + event.getAssetId()))
                .start();
        try (watcher) {
            System.in.read();
            System.out.println("live assets: " + watcher.getAssets().size());
        }
    }
}
