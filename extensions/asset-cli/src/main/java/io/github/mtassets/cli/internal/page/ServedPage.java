package io.github.mtassets.cli.internal.page;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.AssetQuery;
import io.github.mtassets.jdbc.AssetHistory;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.shop.Contact;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.CuttingToolArchetype;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The pages of a buffer: one for all its machines, and one for each. Thread-safe. */
public final class ServedPage {
    /** A browser could not draw more at each change, so a larger plant has its tools on the pages of its machines. */
    private static final int MOST_TOOLS = 2000;

    private final Page page;
    private final AssetBuffer buffer;
    private final @Nullable AssetHistory history;
    private final Supplier<Map<String, Contact>> contacts;
    private final boolean takesWrites;
    private final Map<Optional<String>, Edition> editions = new ConcurrentHashMap<>();

    public ServedPage(
            Page page,
            AssetBuffer buffer,
            @Nullable AssetHistory history,
            Supplier<Map<String, Contact>> contacts,
            boolean takesWrites) {
        this.page = page;
        this.buffer = buffer;
        this.history = history;
        this.contacts = contacts;
        this.takesWrites = takesWrites;
    }

    /** The Content-Security-Policy of the pages. */
    public static String policy() {
        return Page.policy(true);
    }

    /** Returns the page of this machine, or of all if none or an unknown one is named, compressed with gzip. */
    public byte[] of(Optional<String> wanted) {
        Map<String, Contact> heard = new HashMap<>(contacts.get());
        // A live machine's time changes at each poll, and the page does not show it.
        heard.replaceAll((device, contact) -> contact.isLive() ? Contact.live(Instant.EPOCH) : contact);
        List<Asset> assets = buffer.query(AssetQuery.all().withRemovedIncluded(true));
        List<String> ofTools = assets.stream()
                .filter(CuttingTool.class::isInstance)
                .map(ServedPage::device)
                .toList();
        Set<String> devices = new HashSet<>(ofTools);
        Service.Part part =
                devices.size() > 1 && ofTools.size() > MOST_TOOLS ? Service.Part.OVERVIEW : Service.Part.ALL;
        devices.addAll(heard.keySet());
        editions.keySet().removeIf(machine -> machine.isPresent() && !devices.contains(machine.get()));
        Optional<String> machine = wanted.filter(devices::contains);
        if (machine.isPresent()) {
            part = Service.Part.MACHINE;
            heard.keySet().retainAll(Set.of(machine.get()));
            assets = assets.stream()
                    .filter(asset -> asset instanceof CuttingToolArchetype
                            || device(asset).equals(machine.get()))
                    .toList();
        }
        return editions.computeIfAbsent(machine, unused -> new Edition(page, history))
                .of(new Edition.Content(assets, heard, new Service(part, takesWrites, trouble())));
    }

    private static String device(Asset asset) {
        return asset.getDeviceUuid().orElse("");
    }

    /** The cause of a failure may name the database and its user, and the page has no login. */
    private Optional<String> trouble() {
        return buffer.whyOutOfDate()
                .or(() -> buffer.getStorageProblem()
                        .map(cause -> "The store refuses changes; the server's log says why."));
    }
}
