package io.github.mtassets.model.diff;

import io.github.mtassets.model.internal.shape.ModelPath;
import org.jspecify.annotations.Nullable;

/** Takes the differences of one asset. */
interface ChangeSink {
    void add(ModelPath path, @Nullable String oldValue, @Nullable String newValue);
}
