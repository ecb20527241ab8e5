package io.github.mtassets.json;

import io.github.mtassets.json.internal.read.JsonInput;
import io.github.mtassets.json.internal.write.JsonOutput;
import io.github.mtassets.xml.AssetReader;
import io.github.mtassets.xml.AssetWriter;
import io.github.mtassets.xml.internal.format.EventReader;
import io.github.mtassets.xml.internal.format.EventWriter;

/**
 * The reader and writers of the reference agent's JSON. They take the same settings as those of XML, and give the same
 * assets and findings.
 *
 * <pre>{@code
 * ReadResult result = AssetJson.reader().read(Path.of("tools.json"));
 * String json = AssetJson.writer().format(result.getDocument()).getText();
 * }</pre>
 */
public final class AssetJson {
    private static final AssetReader READER = new EventReader(new JsonInput(null, ""));
    private static final AssetWriter VERSION_1_WRITER = new EventWriter(new JsonOutput(1, null));
    private static final AssetWriter VERSION_2_WRITER = new EventWriter(new JsonOutput(2, null));

    private AssetJson() {}

    /**
     * Returns the tolerant reader with the default limits. It reads whole documents and bare assets, in JSON version 1
     * or 2, both forms of MTConnect.NET, and the XML within JSON that the reference agent takes over MQTT.
     */
    public static AssetReader reader() {
        return READER;
    }

    /**
     * Returns the writer of JSON version 2, which agents send by default. That version groups assets by type, so the
     * writer reports a document whose order this changes.
     */
    public static AssetWriter writer() {
        return VERSION_2_WRITER;
    }

    /** Returns the writer of JSON version 1, whose lists keep the order of the document. */
    public static AssetWriter version1Writer() {
        return VERSION_1_WRITER;
    }
}
