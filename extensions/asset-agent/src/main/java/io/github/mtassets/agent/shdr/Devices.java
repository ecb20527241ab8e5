package io.github.mtassets.agent.shdr;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.AssetQuery;
import io.github.mtassets.agent.internal.DeviceNames;
import io.github.mtassets.model.internal.text.Text;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Follows which device the lines of one log or connection speak for. */
final class Devices {
    private static final Pattern SWITCH = Pattern.compile("\\*\\s*+device\\s*+:(.*+)");

    private final DeviceNames names;
    private final @Nullable String defaultUuid;
    private final Map<String, String> senders = new HashMap<>();
    private String current = "";

    Devices(DeviceNames names, @Nullable String defaultUuid) {
        this.names = names;
        this.defaultUuid = defaultUuid;
    }

    /** Takes note of a {@code * device:} line. */
    void follow(Line line) {
        Matcher named = SWITCH.matcher(line.text());
        if (named.matches()) {
            current = Text.strip(named.group(1));
        }
    }

    private String nameOf(Command command) {
        return command.device().isEmpty() ? current : command.device();
    }

    /** Empty if the host has not said, so that bodies keep their own. */
    Optional<String> uuidOf(Command command) {
        return names.resolve(nameOf(command)).or(() -> Optional.ofNullable(defaultUuid));
    }

    /** An id that starts with {@code @} is short for one that starts with the device's uuid. */
    String expand(Command command, String assetId) {
        return assetId.startsWith("@")
                ? uuidOf(command).map(uuid -> uuid + assetId.substring(1)).orElse(assetId)
                : assetId;
    }

    void noteSender(Command command, String assetId) {
        senders.compute(assetId, (id, old) -> nameOf(command).isEmpty() ? null : nameOf(command));
    }

    /** What "all assets" means: those of the command's device, which never include what another named device sent. */
    AssetQuery allOf(Command command, @Nullable String assetType, AssetBuffer buffer) {
        AssetQuery query = AssetQuery.all()
                .withAssetType(assetType)
                .withDeviceUuid(uuidOf(command).orElse(null));
        String name = nameOf(command);
        if (name.isEmpty() || names.resolve(name).isPresent()) {
            return query;
        }
        return AssetQuery.ofIds(buffer.query(query).stream()
                .map(asset -> asset.getAssetId().orElseThrow())
                .filter(id -> senders.getOrDefault(id, name).equals(name))
                .toList());
    }

    /** Keeps the notes of an endless connection no larger than the buffer. */
    void forgetEvicted(AssetBuffer buffer) {
        if (senders.size() > 2L * buffer.getCapacity().orElse(Integer.MAX_VALUE)) {
            senders.keySet().removeIf(id -> buffer.get(id).isEmpty());
        }
    }
}
