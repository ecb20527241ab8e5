package io.github.mtassets.model.internal.shape;

import org.jspecify.annotations.Nullable;

/** A chain of Java property names, such as {@code assets[2].lifeCycle.location}, put into words only when needed. */
public record ModelPath(@Nullable ModelPath parent, String name, int index) {
    public static final ModelPath ROOT = new ModelPath(null, "", -1);

    public ModelPath field(String property) {
        return new ModelPath(this, property, -1);
    }

    /** An item of a list; a negative position names the property itself. */
    public ModelPath item(String property, int position) {
        return new ModelPath(this, property, position);
    }

    @Override
    public String toString() {
        if (parent == null) {
            return "";
        }
        String step = index < 0 ? name : name + "[" + index + "]";
        return parent.parent == null ? step : parent + "." + step;
    }
}
