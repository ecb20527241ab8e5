package io.github.mtassets.cli;

import io.github.mtassets.cli.internal.cells.Colour;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.internal.text.Times;
import io.github.mtassets.model.internal.tool.ToolNumbers;
import io.github.mtassets.model.job.Aspect;
import io.github.mtassets.model.job.JobCheck;
import io.github.mtassets.model.job.NeedCheck;
import io.github.mtassets.model.job.Verdict;
import io.github.mtassets.model.shop.Machine;
import io.github.mtassets.model.tool.Reason;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Prints the answer of {@code check}. */
record JobReport(Machine machine, JobCheck job) {
    private static final int VERDICT_WIDTH = 10;
    private static final int MOST_NAMED = 8;

    void printText(Terminal terminal, Instant now) {
        for (NeedCheck check : job.getNeeds()) {
            Colour colour = switch (check.getVerdict()) {
                case OK -> Colour.GREEN;
                case UNKNOWN -> Colour.YELLOW;
                case RUNS_OUT, UNUSABLE, MISSING -> Colour.RED;
            };
            String verdict = check.getVerdict().name();
            terminal.printTrusted((terminal.hasColour() ? colour.paint(verdict) : verdict)
                    + " ".repeat(VERDICT_WIDTH - verdict.length()));
            terminal.println(check.getNeed()
                    + check.getNeed()
                            .getSource()
                            .map(source -> " (" + source + ")")
                            .orElse(""));
            check.getReasons().forEach(reason -> terminal.println(" ".repeat(VERDICT_WIDTH + 2) + reason));
        }
        List<NeedCheck> met = job.getNeeds().stream()
                .filter(check -> check.getVerdict() == Verdict.OK)
                .toList();
        notCompared(met).ifPresent(words -> terminal.println("Not compared: " + words));
        terminal.println(machine.getAsOf()
                .map(time -> "The data is as of " + Times.print(time) + ", " + age(Duration.between(time, now)))
                .orElse("The data does not say how old it is"));
        terminal.println(met.size() + " of " + FindingText.count(job.getNeeds().size(), "need") + " met");
    }

    /** Only an OK can be trusted too far. */
    private static Optional<String> notCompared(List<NeedCheck> met) {
        List<String> parts = new ArrayList<>();
        for (Aspect aspect : Aspect.values()) {
            List<String> tools = met.stream()
                    .filter(check -> check.getNotCompared().contains(aspect))
                    .map(check -> Text.brief(ToolNumbers.label(check.getNeed().getTool())))
                    .toList();
            if (tools.size() == met.size() && !tools.isEmpty()) {
                parts.add(name(aspect));
            } else if (!tools.isEmpty()) {
                parts.add(name(aspect) + " of "
                        + (tools.size() > MOST_NAMED ? tools.size() + " tools" : String.join(", ", tools)));
            }
        }
        return parts.isEmpty() ? Optional.empty() : Optional.of(String.join("; ", parts));
    }

    private static String name(Aspect aspect) {
        return aspect.name().toLowerCase(Locale.ROOT);
    }

    private static String age(Duration age) {
        if (age.toMinutes() < 0) {
            return "which is in the future, so a clock is wrong";
        }
        if (age.toHours() < 2) {
            return age.toMinutes() == 0 ? "just now" : FindingText.count(age.toMinutes(), "minute") + " ago";
        }
        return (age.toDays() < 2 ? age.toHours() + " hours" : age.toDays() + " days") + " ago";
    }

    void printJson(Terminal terminal) {
        String device = machine.getDeviceUuid();
        JsonText.printList(
                terminal,
                "{\"device\": " + (device.isEmpty() ? "null" : JsonText.string(device))
                        + ", \"asOf\": "
                        + machine.getAsOf()
                                .map(Times::print)
                                .map(JsonText::string)
                                .orElse("null")
                        + ", \"ok\": " + job.isOk()
                        + ", \"needs\": ",
                job.getNeeds(),
                JobReport::json);
    }

    private static String json(NeedCheck check) {
        return "{\"tool\": " + JsonText.string(check.getNeed().getTool())
                + ", \"verdict\": " + JsonText.string(check.getVerdict().name())
                + ", \"assetIds\": "
                + JsonText.strings(check.getTools().stream().flatMap(tool -> tool.getAssetId().stream()))
                + ", \"reasons\": " + JsonText.strings(check.getReasons().stream())
                + ", \"codes\": "
                + JsonText.strings(check.getCodedReasons().stream().map(Reason::getCode))
                + ", \"notCompared\": "
                + JsonText.strings(check.getNotCompared().stream().map(JobReport::name)) + "}";
    }
}
