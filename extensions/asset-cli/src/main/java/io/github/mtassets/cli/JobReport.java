package io.github.mtassets.cli;

import io.github.mtassets.cli.internal.cells.Colour;
import io.github.mtassets.model.internal.number.Arithmetic;
import io.github.mtassets.model.internal.place.Seat;
import io.github.mtassets.model.internal.text.Decimals;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.internal.text.Times;
import io.github.mtassets.model.internal.tool.ToolNumbers;
import io.github.mtassets.model.job.Aspect;
import io.github.mtassets.model.job.JobCheck;
import io.github.mtassets.model.job.NeedCheck;
import io.github.mtassets.model.job.Step;
import io.github.mtassets.model.job.ToolNeed;
import io.github.mtassets.model.job.Verdict;
import io.github.mtassets.model.shop.Machine;
import io.github.mtassets.model.tool.Reason;
import io.github.mtassets.model.tool.ReasonCodes;
import java.math.MathContext;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Prints the answer of {@code check}. */
record JobReport(JobCheck job) {
    private static final int VERDICT_WIDTH = 10;
    private static final int MOST_NAMED = 8;
    /** With these it is no matter yet how exact the minutes are. */
    private static final Set<Verdict> LACKING = Set.of(Verdict.MISSING, Verdict.UNUSABLE, Verdict.MISMATCH);

    private static final MathContext SHOWN = new MathContext(3);

    void printText(Terminal terminal, Instant now) {
        for (NeedCheck check : job.getNeeds()) {
            Colour colour = switch (check.getVerdict()) {
                case OK -> Colour.GREEN;
                case UNKNOWN -> Colour.YELLOW;
                case RUNS_OUT, UNUSABLE, MISSING, MISMATCH -> Colour.RED;
            };
            String verdict = check.getVerdict().name();
            terminal.printTrusted((terminal.hasColour() ? colour.paint(verdict) : verdict)
                    + " ".repeat(VERDICT_WIDTH - verdict.length()));
            terminal.println(heading(check.getNeed()));
            boolean lacksTool = LACKING.contains(check.getVerdict());
            check.getCodedReasons().stream()
                    .filter(reason -> !lacksTool || !reason.getCode().equals(ReasonCodes.PROGRAM_MINUTES_INCOMPLETE))
                    .forEach(reason -> terminal.println(" ".repeat(VERDICT_WIDTH + 2) + reason));
        }
        List<NeedCheck> met = job.getNeeds().stream()
                .filter(check -> check.getVerdict() == Verdict.OK)
                .toList();
        job.getNotes().forEach(note -> terminal.println("Note: " + note));
        notCompared(met).ifPresent(words -> terminal.println("Not compared: " + words));
        terminal.println(job.getMachine()
                .getAsOf()
                .map(time -> "The data is as of " + Times.print(time) + ", " + age(Duration.between(time, now)))
                .orElse("The data does not say how old it is"));
        terminal.println(met.size() + " of " + FindingText.count(job.getNeeds().size(), "need") + " met");
        job.getMostParts()
                .filter(parts -> parts > 0)
                .ifPresent(parts -> terminal.println("The tools last for "
                        + (job.getPartsPossible().isPresent() ? "" : "at most ") + FindingText.count(parts, "part")
                        + "; " + label(job.getFirstToStop().orElseThrow())
                        + (job.getPartsPossible().isPresent() ? " stops first" : " stops by then")));
        List<Step> steps = job.getSteps();
        for (int i = 0; i < steps.size(); i++) {
            terminal.println(
                    (i == 0 ? "To do" : "     ") + " ".repeat(VERDICT_WIDTH - 5) + (i + 1) + ". " + steps.get(i));
        }
    }

    private static String heading(ToolNeed need) {
        String stated = need
                + (need.getMinutes().isPresent() ? " in all" : "")
                + need.getSource().map(source -> " (" + source + ")").orElse("");
        return stated
                + need.getMinutesPerPart()
                        .filter(minutes ->
                                need.getMinutes().isEmpty() && (need.isMinutesComplete() || minutes.signum() > 0))
                        .map(minutes -> ", " + (need.isMinutesComplete() ? "" : "at least ")
                                + Text.brief(Decimals.print(Arithmetic.tidy(minutes.round(SHOWN)))) + " min a part")
                        .orElse("");
    }

    private static String label(NeedCheck check) {
        return Text.brief(ToolNumbers.label(check.getNeed().getTool()));
    }

    /** Only an OK can be trusted too far. */
    private static Optional<String> notCompared(List<NeedCheck> met) {
        List<String> parts = new ArrayList<>();
        for (Aspect aspect : Aspect.values()) {
            List<String> tools = met.stream()
                    .filter(check -> check.getNotCompared().contains(aspect))
                    .map(JobReport::label)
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

    private static String name(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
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

    /** One object, without a line end. */
    String json() {
        Machine machine = job.getMachine();
        return "{\"device\": " + orNull(Optional.of(machine.getDeviceUuid()).filter(uuid -> !uuid.isEmpty()))
                + ", \"asOf\": " + orNull(machine.getAsOf().map(Times::print))
                + ", \"ok\": " + job.isOk()
                + ", \"partsPossible\": "
                + job.getPartsPossible().map(String::valueOf).orElse("null")
                + ", \"firstToStop\": "
                + orNull(job.getPartsPossible()
                        .flatMap(parts -> job.getFirstToStop())
                        .map(check -> check.getNeed().getTool()))
                + ", \"notes\": " + JsonText.strings(job.getNotes().stream())
                + ", \"needs\": "
                + lines(job.getNeeds().stream().map(JobReport::json).toList())
                + ", \"actions\": "
                + lines(job.getSteps().stream().map(JobReport::json).toList()) + "}";
    }

    private static String lines(List<String> entries) {
        return entries.isEmpty() ? "[]" : "[\n  " + String.join(",\n  ", entries) + "\n]";
    }

    private static String orNull(Optional<String> text) {
        return text.map(JsonText::string).orElse("null");
    }

    private static String json(Step step) {
        return "{\"action\": " + JsonText.string(name(step.getAction()))
                + ", \"tool\": " + orNull(Optional.of(step.getTool()).filter(tool -> !tool.isEmpty()))
                + ", \"assetId\": " + orNull(step.getAssetId())
                + ", \"pot\": " + orNull(step.getPot().map(String::valueOf))
                + ", \"holder\": "
                + orNull(step.getPlace()
                        .flatMap(place -> Seat.holders(place).values().stream().findFirst()))
                + ", \"text\": " + JsonText.string(step.toString()) + "}";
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
                + JsonText.strings(check.getNotCompared().stream().map(JobReport::name))
                + ", \"minutesPerPart\": "
                + check.getNeed().getMinutesPerPart().map(Decimals::print).orElse("null")
                + ", \"minutesComplete\": " + check.getNeed().isMinutesComplete() + "}";
    }
}
