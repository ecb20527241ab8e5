package io.github.mtassets.agent.client;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.tool.CuttingToolArchetype;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Names the machines and assets of a plant's agents, so that none takes another's place. No name depends on which agent
 * answers first, and one that the buffer has already is kept. Agents are known by their labels. Thread-safe.
 */
final class PlantNames {
    private static final System.Logger LOG = System.getLogger(Plant.class.getName());

    private final AssetBuffer buffer;
    private final boolean several;
    private final CountDownLatch firstAnswers;
    private final Map<String, Set<String>> agentsByUuid = new HashMap<>();

    /** For each id of an archetype, its id in the plant by agent. */
    private final Map<String, Map<String, String>> archetypes = new HashMap<>();

    PlantNames(AssetBuffer buffer, List<String> agents) {
        this.buffer = buffer;
        this.several = Set.copyOf(agents).size() > 1;
        this.firstAnswers = new CountDownLatch(agents.size());
    }

    /** Notes that an agent has these machines. */
    synchronized void claim(String agent, Collection<String> uuids) {
        for (String uuid : uuids) {
            Set<String> agents = agentsByUuid.computeIfAbsent(uuid, unused -> new LinkedHashSet<>());
            if (agents.add(agent) && agents.size() > 1 && !uuid.isEmpty()) {
                LOG.log(
                        System.Logger.Level.WARNING,
                        "The agents " + String.join(" and ", agents) + " give the same uuid, " + Text.quote(uuid)
                                + ", so their machines are called " + Text.quote(uuid + "@" + agent) + " and the like");
            }
        }
    }

    /** Is called once for each agent, when it has failed or claimed its machines. */
    void answered() {
        firstAnswers.countDown();
    }

    /** Gives the others a moment at the start, so that a uuid is seldom used before it is known to clash. */
    void awaitOthers() throws InterruptedException {
        if (!firstAnswers.await(1, TimeUnit.SECONDS)) {
            LOG.log(System.Logger.Level.DEBUG, "Some agents are slow to answer");
        }
    }

    synchronized String machine(String agent, String uuid) {
        String qualified = uuid + "@" + agent;
        boolean shared = agentsByUuid.getOrDefault(uuid, Set.of()).size() > 1 || buffer.containsDevice(qualified);
        return uuid.isEmpty() ? agent : shared ? qualified : uuid;
    }

    /** @param neighbours the machines of the same agent, between which an asset may move under its id */
    String assetId(String given, String machine, Collection<String> neighbours) {
        // With no @ in the machine's part, no two pairs give one id.
        String qualified = given + "@" + machine.replace("~", "~~").replace("@", "~-");
        if (buffer.get(qualified).isPresent()) {
            return qualified;
        }
        Optional<String> holder =
                buffer.get(given).map(asset -> asset.getDeviceUuid().orElse(""));
        boolean plain = several
                ? holder.equals(Optional.of(machine))
                : holder.map(device -> device.isEmpty() || neighbours.contains(device))
                        .orElse(true);
        return plain ? given : qualified;
    }

    /** Notes the id in the plant of each archetype that an agent has now. */
    synchronized void offer(String agent, Map<String, String> archetypeIds) {
        archetypes.values().forEach(byAgent -> byAgent.remove(agent));
        archetypeIds.forEach((given, id) ->
                archetypes.computeIfAbsent(given, unused -> new HashMap<>()).put(agent, id));
        archetypes.values().removeIf(Map::isEmpty);
    }

    /** What a tool's reference means: its own agent's archetype, one that the host has put there, or the only other. */
    synchronized String archetypeId(String agent, String given) {
        Map<String, String> byAgent = archetypes.getOrDefault(given, Map.of());
        boolean onlyOther = byAgent.size() == 1
                && buffer.get(given, CuttingToolArchetype.class).isEmpty();
        return byAgent.getOrDefault(
                agent, onlyOther ? byAgent.values().iterator().next() : given);
    }
}
