package io.github.mtassets.agent;

import io.github.mtassets.agent.internal.Arguments;
import io.github.mtassets.agent.internal.DeviceNames;
import io.github.mtassets.agent.internal.XmlDocuments;
import io.github.mtassets.model.Header;
import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.internal.text.Times;
import io.github.mtassets.model.node.ElementNode;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Writes asset events as the {@code AssetChanged}, {@code AssetRemoved} and {@code AssetAdded} observations of an
 * {@code MTConnectStreams} document. What a version lacks becomes {@code AssetChanged}: an addition before 2.6, and a
 * removal in 1.2. The hash is written from 2.2.
 *
 * <p>Immutable and thread-safe; each {@code with} method returns a copy.
 */
public final class StreamsWriter {
    private static final SchemaVersion FIRST_WITH_REMOVED = SchemaVersion.of("1.3");
    private static final SchemaVersion FIRST_WITH_MODEL_CHANGE_TIME = SchemaVersion.of("1.7");
    private static final SchemaVersion FIRST_WITH_HASH = SchemaVersion.of("2.2");
    private static final SchemaVersion FIRST_WITH_ADDED = SchemaVersion.of("2.6");
    private static final StreamsWriter STANDARD =
            new StreamsWriter(SchemaVersion.newest(), "mtassets", 1, DeviceNames.NONE, Clock.systemUTC());

    private final SchemaVersion version;
    private final String sender;
    private final long instanceId;
    private final DeviceNames devices;
    private final Clock clock;

    private StreamsWriter(SchemaVersion version, String sender, long instanceId, DeviceNames devices, Clock clock) {
        this.version = Objects.requireNonNull(version, "version");
        this.sender = Objects.requireNonNull(sender, "sender");
        this.instanceId = Arguments.instanceId(instanceId);
        this.devices = devices;
        this.clock = Objects.requireNonNull(clock, "clock");
    }

    /** Returns the writer of the newest version, with the sender {@code mtassets} and the instance id 1. */
    public static StreamsWriter standard() {
        return STANDARD;
    }

    /** Returns a writer for this version. */
    public StreamsWriter withVersion(SchemaVersion version) {
        return new StreamsWriter(version, sender, instanceId, devices, clock);
    }

    /** Returns a writer whose headers give this name for the agent. */
    public StreamsWriter withSender(String sender) {
        return new StreamsWriter(version, sender, instanceId, devices, clock);
    }

    /**
     * Returns a writer whose headers have this id, such as {@link AssetBuffer#getInstanceId}.
     *
     * @throws IllegalArgumentException if it is below 1
     */
    public StreamsWriter withInstanceId(long instanceId) {
        return new StreamsWriter(version, sender, instanceId, devices, clock);
    }

    /**
     * Returns a writer that knows one more device's name; any other is named by its uuid. If it is the only one, it is
     * also that of events without a device.
     */
    public StreamsWriter withDevice(String name, String uuid) {
        return new StreamsWriter(version, sender, instanceId, devices.with(name, uuid), clock);
    }

    /** Returns a writer that takes the time of a document, and of an event that has none, from this clock. */
    public StreamsWriter withClock(Clock clock) {
        return new StreamsWriter(version, sender, instanceId, devices, clock);
    }

    /**
     * Returns a whole document with a {@code DeviceStream} for each device. An event without a sequence number gets the
     * one after the highest before it.
     */
    public String format(List<AssetEvent> events) {
        Instant now = clock.instant();
        Map<String, ElementNode.Builder> byDevice = new LinkedHashMap<>();
        long first = Long.MAX_VALUE;
        long last = 0;
        for (AssetEvent event : events) {
            long sequence = event.getSequence().filter(number -> number > 0).orElse(last + 1);
            first = Math.min(first, sequence);
            last = Math.max(last, sequence);
            String uuid = event.getDeviceUuid().or(devices::only).orElse(EventElement.UNAVAILABLE);
            EventElement element = elementOf(event);
            byDevice.computeIfAbsent(uuid, key -> XmlDocuments.element("Events"))
                    .addElement(observation(event, componentId(uuid) + element.idSuffix(), sequence, now));
        }
        Header header = Header.builder()
                .creationTime(now.truncatedTo(ChronoUnit.SECONDS))
                .sender(sender)
                .instanceId(instanceId)
                .build();
        ElementNode.Builder streams = XmlDocuments.element("Streams");
        byDevice.forEach((uuid, observations) -> streams.addElement(deviceStream(uuid, observations.build())));
        return XmlDocuments.format(
                XmlDocuments.element("MTConnectStreams")
                        .addElement(
                                XmlDocuments.header(header, version, version.isAtLeast(FIRST_WITH_MODEL_CHANGE_TIME))
                                        .attribute("firstSequence", Long.toString(events.isEmpty() ? 1 : first))
                                        .attribute("lastSequence", Long.toString(Math.max(1, last)))
                                        .attribute("nextSequence", Long.toUnsignedString(last + 1))
                                        .build())
                        .addElement(streams.build())
                        .build(),
                version);
    }

    /**
     * Returns one observation without a namespace, for a host that writes its own Streams document.
     *
     * @param dataItemId the id of the host's data item for this kind of event
     * @param sequence the number of the observation in the host's own buffer
     */
    public String formatElement(AssetEvent event, String dataItemId, long sequence) {
        return XmlDocuments.formatFragment(
                observation(event, Objects.requireNonNull(dataItemId, "dataItemId"), sequence, clock.instant()));
    }

    private EventElement elementOf(AssetEvent event) {
        return switch (event.getKind()) {
            case ADDED -> version.isAtLeast(FIRST_WITH_ADDED) ? EventElement.ADDED : EventElement.CHANGED;
            case CHANGED -> EventElement.CHANGED;
            case REMOVED -> version.isAtLeast(FIRST_WITH_REMOVED) ? EventElement.REMOVED : EventElement.CHANGED;
        };
    }

    private ElementNode observation(AssetEvent event, String dataItemId, long sequence, Instant now) {
        return XmlDocuments.element(elementOf(event).elementName())
                .attribute("dataItemId", dataItemId)
                .attribute("timestamp", Times.print(event.getTimestamp().orElse(now)))
                .attribute("sequence", Long.toString(sequence))
                .attribute("assetType", event.getAssetType().orElse(EventElement.UNAVAILABLE))
                .attribute(
                        "hash",
                        version.isAtLeast(FIRST_WITH_HASH) ? event.getHash().orElse(null) : null)
                .addText(event.getAssetId())
                .build();
    }

    private ElementNode deviceStream(String uuid, ElementNode events) {
        String name = devices.nameOf(uuid).orElse(uuid);
        return XmlDocuments.element("DeviceStream")
                .attribute("name", name)
                .attribute("uuid", uuid)
                .addElement(XmlDocuments.element("ComponentStream")
                        .attribute("component", "Device")
                        .attribute("name", name)
                        .attribute("componentId", componentId(uuid))
                        .addElement(events)
                        .build())
                .build();
    }

    /** An XML id that is the same in every document, and differs for every uuid. */
    private static String componentId(String uuid) {
        StringBuilder id = new StringBuilder("d_");
        uuid.chars().forEach(c -> {
            boolean plain = c < 0x80 && (Character.isLetterOrDigit(c) || c == '-' || c == '.');
            id.append(plain ? Character.toString(c) : "_" + HexFormat.of().toHexDigits((char) c));
        });
        return id.toString();
    }
}
