package io.github.mtassets.agent.internal.observation;

/** One thing that is observed of one device. */
public record DataItem(Device device, ItemType type) {
    String id() {
        return device.id() + type.idSuffix();
    }
}
