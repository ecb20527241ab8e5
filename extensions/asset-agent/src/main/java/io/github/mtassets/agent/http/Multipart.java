package io.github.mtassets.agent.http;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.util.UUID;

/** The framing of one streamed reply, as the reference agent's own client needs it. */
record Multipart(String boundary, Format format) {
    static Multipart of(Format format) {
        return new Multipart(UUID.randomUUID().toString().replace("-", ""), format);
    }

    String contentType() {
        return "multipart/mixed;boundary=" + boundary;
    }

    byte[] part(byte[] document) {
        ByteArrayOutputStream part = new ByteArrayOutputStream();
        part.writeBytes(("--" + boundary + "\r\nContent-Type: " + format.contentType() + "\r\nContent-Length: "
                        + document.length + "\r\n\r\n")
                .getBytes(US_ASCII));
        part.writeBytes(document);
        part.writeBytes("\r\n".getBytes(US_ASCII));
        return part.toByteArray();
    }

    byte[] end() {
        return ("--" + boundary + "--\r\n").getBytes(US_ASCII);
    }
}
