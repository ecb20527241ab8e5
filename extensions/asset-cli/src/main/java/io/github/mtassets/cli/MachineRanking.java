package io.github.mtassets.cli;

import io.github.mtassets.model.job.JobCheck;
import io.github.mtassets.model.shop.Contact;
import io.github.mtassets.model.shop.Machine;
import io.github.mtassets.model.shop.Shop;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Prints the answer of {@code check --all-devices}: one job on each machine, best first. */
record MachineRanking(List<JobCheck> jobs) {
    static MachineRanking of(Shop shop, Function<Machine, JobCheck> check) {
        // A device that only an option names is misspelt, or not among the inputs.
        return new MachineRanking(shop.rank(check).stream()
                .filter(job -> !job.getMachine().getTools().isEmpty()
                        || job.getMachine().getContact().isPresent())
                .toList());
    }

    boolean anyCanRun() {
        return jobs.stream().anyMatch(JobCheck::isOk);
    }

    void printJson(Terminal terminal) {
        terminal.printTrusted(jobs.stream()
                .map(job -> new JobReport(job).json())
                .collect(Collectors.joining(",\n", "{\"machines\": [", "]}\n")));
    }

    void printText(Terminal terminal, Instant now) {
        for (JobCheck job : jobs) {
            terminal.println(name(job) + ": " + outlook(job));
            new JobReport(job).printText(terminal, now);
            terminal.println("");
        }
        List<String> able =
                jobs.stream().filter(JobCheck::isOk).map(MachineRanking::name).toList();
        terminal.println(able.size() + " of " + FindingText.count(jobs.size(), "machine") + " can run the job"
                + (able.isEmpty() ? "" : ": " + String.join(", ", able)));
    }

    private static String name(JobCheck job) {
        String uuid = job.getMachine().getDeviceUuid();
        return uuid.isEmpty() ? "No device" : uuid;
    }

    private static String outlook(JobCheck job) {
        return job.isOk()
                ? "can run the job"
                : job.getMachine()
                        .getContact()
                        .flatMap(Contact::getReason)
                        .map(Object::toString)
                        .orElse(FindingText.count(job.getSteps().size(), "step") + " to do");
    }
}
