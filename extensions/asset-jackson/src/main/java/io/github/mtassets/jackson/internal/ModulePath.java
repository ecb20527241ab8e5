package io.github.mtassets.jackson.internal;

/** An automatic module cannot require another, so the application has to. */
public final class ModulePath {
    private static final String JSON = "io.github.mtassets.json";

    private ModulePath() {}

    public static void requireJson() {
        ModuleLayer layer = ModulePath.class.getModule().getLayer();
        if (layer != null && layer.findModule(JSON).isEmpty()) {
            throw new LinkageError("On the module path, asset-jackson needs \"requires " + JSON + ";\" in your module");
        }
    }
}
