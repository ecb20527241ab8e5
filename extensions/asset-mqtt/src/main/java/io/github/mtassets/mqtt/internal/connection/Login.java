package io.github.mtassets.mqtt.internal.connection;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.hivemq.client.mqtt.mqtt3.message.auth.Mqtt3SimpleAuth;
import com.hivemq.client.mqtt.mqtt3.message.auth.Mqtt3SimpleAuthBuilder;
import io.github.mtassets.mqtt.internal.Topics;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;

/** A user name and a password. It is no record, so that nothing prints them. */
public final class Login {
    private final Mqtt3SimpleAuth auth;

    public Login(String user, char[] password) {
        ByteBuffer bytes = UTF_8.encode(CharBuffer.wrap(password));
        if (bytes.remaining() > Topics.LONGEST) {
            throw new IllegalArgumentException("The password must have at most " + Topics.LONGEST + " bytes");
        }
        Mqtt3SimpleAuthBuilder.Complete named =
                Mqtt3SimpleAuth.builder().username(Topics.requireText("user name", user));
        this.auth = (bytes.hasRemaining() ? named.password(bytes) : named).build();
    }

    Mqtt3SimpleAuth auth() {
        return auth;
    }
}
