package io.github.mtassets.agent.internal.observation;

/** A parameter of a request is outside the numbers that can be answered. */
public final class OutOfRange extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String parameter;
    private final long value;

    private OutOfRange(String parameter, long value, String message) {
        super(message, null, false, false);
        this.parameter = parameter;
        this.value = value;
    }

    public static long check(String parameter, long value, long least, long most) {
        if (value < least || value > most) {
            throw new OutOfRange(
                    parameter,
                    value,
                    "The parameter " + parameter + " must be from " + least + " to " + most + ", not " + value);
        }
        return value;
    }

    public String parameter() {
        return parameter;
    }

    public long value() {
        return value;
    }
}
