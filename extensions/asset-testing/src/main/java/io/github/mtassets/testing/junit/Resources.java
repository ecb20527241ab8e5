package io.github.mtassets.testing.junit;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleReader;
import java.lang.module.ResolvedModule;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a test's resources, on the class path and on the module path. */
final class Resources {
    private Resources() {}

    static byte[] load(Class<?> owner, String name) throws IOException {
        String folder =
                owner.getPackageName().isEmpty() ? "" : owner.getPackageName().replace('.', '/') + "/";
        List<String> paths = name.startsWith("/")
                ? List.of(name.substring(1))
                : Stream.of(folder + name, name).distinct().toList();
        for (String path : paths) {
            byte[] bytes = fromModule(owner.getModule(), path);
            if (bytes == null) {
                bytes = drain(owner.getClassLoader().getResourceAsStream(path));
            }
            if (bytes != null) {
                return bytes;
            }
        }
        throw new FileNotFoundException("There is no resource /" + String.join(" or /", paths));
    }

    /** A class loader hides the resources in a named module's packages, which tests open to JUnit alone. */
    private static byte @Nullable [] fromModule(Module module, String path) throws IOException {
        Optional<ResolvedModule> resolved = Optional.ofNullable(module.getLayer())
                .flatMap(layer -> layer.configuration().findModule(module.getName()));
        if (resolved.isEmpty()) {
            return null;
        }
        try (ModuleReader reader = resolved.get().reference().open()) {
            return drain(reader.open(path).orElse(null));
        }
    }

    private static byte @Nullable [] drain(@Nullable InputStream stream) throws IOException {
        try (stream) {
            return stream == null ? null : stream.readAllBytes();
        }
    }
}
