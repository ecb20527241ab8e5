package io.github.mtassets.agent.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** The devices that a host has named. Immutable. */
public record DeviceNames(Map<String, String> uuidsByName) {
    public static final DeviceNames NONE = new DeviceNames(Map.of());

    public DeviceNames with(String name, String uuid) {
        Map<String, String> more = new LinkedHashMap<>(uuidsByName);
        more.put(Objects.requireNonNull(name, "name"), Objects.requireNonNull(uuid, "uuid"));
        return new DeviceNames(more);
    }

    /** The uuid for a uuid or a name; a uuid wins over another device's name. */
    public Optional<String> resolve(String nameOrUuid) {
        return uuidsByName.containsValue(nameOrUuid)
                ? Optional.of(nameOrUuid)
                : Optional.ofNullable(uuidsByName.get(nameOrUuid));
    }

    public Optional<String> nameOf(String uuid) {
        return uuidsByName.entrySet().stream()
                .filter(device -> device.getValue().equals(uuid))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** The uuid of the only device, if there is exactly one. */
    public Optional<String> only() {
        Set<String> uuids = Set.copyOf(uuidsByName.values());
        return uuids.size() == 1 ? uuids.stream().findFirst() : Optional.empty();
    }
}
