package io.github.mtassets.tooldata.internal.part21;

import io.github.mtassets.model.report.Position;
import java.util.List;

/**
 * One record of a Part 21 file. An argument is a {@code String}, a {@link Reference}, a {@code List} of arguments or
 * {@link #ABSENT}. Numbers and enumerations are strings as written, and a typed value is the list of what it holds.
 */
public final class Entity {
    /** Stands for {@code $} and {@code *}. */
    static final Object ABSENT = new Object();

    /** The argument {@code #number}. */
    record Reference(long number) {}

    private final String name;
    private final List<?> arguments;
    private final Position position;

    Entity(String name, List<?> arguments, Position position) {
        this.name = name;
        this.arguments = arguments;
        this.position = position;
    }

    /** In capitals, and empty for a record that is made of several entities. */
    public String name() {
        return name;
    }

    public Position position() {
        return position;
    }

    /** The argument as text; empty if it is absent or of another kind. */
    public String text(int index) {
        return argument(index) instanceof String text ? text : "";
    }

    /** The members of a list argument; a single value counts as a list of one. */
    List<?> members(int index) {
        Object argument = argument(index);
        return argument instanceof List<?> list ? list : List.of(argument);
    }

    /** How many members a list argument has. */
    public int length(int index) {
        return members(index).size();
    }

    int size() {
        return arguments.size();
    }

    Object argument(int index) {
        return index < arguments.size() ? arguments.get(index) : ABSENT;
    }
}
