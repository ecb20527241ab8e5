package io.github.mtassets.agent.internal;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;

/** Checks of the settings that callers pass. */
public final class Arguments {
    private static final Duration LONGEST = Duration.ofDays(365);

    private Arguments() {}

    public static int inRange(String name, int value, int least, int most) {
        if (value < least || value > most) {
            throw new IllegalArgumentException(
                    "The " + name + " must be from " + least + " to " + most + ", not " + value);
        }
        return value;
    }

    public static int positive(String name, int value) {
        return inRange(name, value, 1, Integer.MAX_VALUE);
    }

    /** A time of at least a millisecond. More than a year counts as a year, so that nanoseconds fit a long. */
    public static Duration positive(String name, Duration value) {
        if (value.compareTo(Duration.ofMillis(1)) < 0) {
            throw new IllegalArgumentException("The " + name + " must be at least a millisecond, not " + value);
        }
        return value.compareTo(LONGEST) > 0 ? LONGEST : value;
    }

    public static long instanceId(long instanceId) {
        if (instanceId < 1) {
            throw new IllegalArgumentException("The instanceId must be at least 1, not " + instanceId);
        }
        return instanceId;
    }

    public static int port(int port) {
        return inRange("port", port, 0, 65_535);
    }

    /** The JDK's own message names neither the address nor the port. */
    public static BindException cannotListen(InetAddress address, int port, IOException cause) {
        BindException named = new BindException(
                "Cannot listen on " + address.getHostAddress() + " port " + port + ": " + cause.getMessage());
        named.initCause(cause);
        return named;
    }

    /** 127.0.0.1 itself: the JDK's loopback address is ::1 where IPv6 is preferred. */
    public static InetAddress loopback() {
        try {
            return InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
        } catch (UnknownHostException e) {
            throw new AssertionError("Four bytes are an address", e);
        }
    }
}
