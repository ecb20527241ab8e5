package io.github.mtassets.mqtt.internal;

import io.github.mtassets.agent.AssetEvent;
import io.github.mtassets.agent.StreamsReader;
import io.github.mtassets.json.AssetJson;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.mqtt.internal.connection.Message;
import io.github.mtassets.xml.AssetReadException;
import io.github.mtassets.xml.AssetReader;
import io.github.mtassets.xml.AssetXml;
import io.github.mtassets.xml.internal.io.TextFormat;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** Reads payloads, in JSON or XML. Each method throws {@link AssetReadException} if the payload is something else. */
public final class Documents {
    private Documents() {}

    public static ReadResult assets(Message message) {
        try {
            AssetReader reader = message.format() == TextFormat.XML ? AssetXml.reader() : AssetJson.reader();
            return reader.withBareAssetExpected(true).read(message.open());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static List<AssetEvent> events(Message message) {
        try {
            return StreamsReader.standard().read(message.open());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
