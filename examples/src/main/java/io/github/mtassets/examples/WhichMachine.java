package io.github.mtassets.examples;

import io.github.mtassets.agent.client.Plant;
import io.github.mtassets.model.job.JobCheck;
import io.github.mtassets.model.job.NcProgram;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Says which machine can run a program. The arguments are the program's file and the URL of each agent. */
public final class WhichMachine {
    private WhichMachine() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        NcProgram program = NcProgram.read(Path.of(args[0]));
        List<URI> agents = Stream.of(args).skip(1).map(URI::create).toList();
        Plant.Builder builder = Plant.builder();
        agents.forEach(builder::follow);
        try (Plant plant = builder.start()) {
            plant.awaitFirstLists();
            for (JobCheck job : plant.getShop().rank(program)) {
                System.out.println(job.getMachine().getDeviceUuid() + ": " + (job.isOk() ? "ready" : job.getSteps()));
            }
        }
    }
}
