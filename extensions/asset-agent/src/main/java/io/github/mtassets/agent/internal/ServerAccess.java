package io.github.mtassets.agent.internal;

import io.github.mtassets.agent.http.AssetServer;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Opens a server's builder to the command, without adding a method that users would see. */
public final class ServerAccess {
    private static volatile @Nullable BiConsumer<AssetServer.Builder, FrontPage> setter;

    private ServerAccess() {}

    /** The builder's class calls this when it is initialised, and so before there is any builder. */
    public static void install(BiConsumer<AssetServer.Builder, FrontPage> frontPageSetter) {
        setter = frontPageSetter;
    }

    /** Has the server give a page to browsers, and returns the builder. */
    public static AssetServer.Builder withFrontPage(AssetServer.Builder builder, FrontPage page) {
        Objects.requireNonNull(setter).accept(builder, page);
        return builder;
    }
}
