package io.github.mtassets.cli;

import io.github.mtassets.model.internal.text.Decimals;
import io.github.mtassets.model.internal.text.Reading;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.job.JobCheck;
import io.github.mtassets.model.job.NcProgram;
import io.github.mtassets.model.job.ToolNeed;
import io.github.mtassets.model.shop.Machine;
import io.github.mtassets.model.shop.Shop;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Says whether a machine has the tools for a job.", sortOptions = false)
final class CheckCommand extends Subcommand {
    @Option(
            names = "--need",
            paramLabel = "T[=MINUTES]",
            description = "A tool's number or name, and its minutes of cutting. Repeatable.")
    List<String> asked = new ArrayList<>();

    @Option(
            names = "--program",
            paramLabel = "FILE",
            description = "An NC program, whose tools are needed. Repeat it for subprograms.")
    List<String> programs = new ArrayList<>();

    @Option(names = "--lathe", description = "In the program, T0101 is tool 1 with offset 1.")
    boolean lathe;

    @Option(names = "--parts", paramLabel = "N", description = "The parts that each tool has to make.")
    @Nullable
    Long parts;

    @Option(names = "--device", paramLabel = "D", description = "The machine's uuid, if the input has several.")
    @Nullable
    String device;

    @Option(names = "--format", paramLabel = "text|json", description = "Lines for people, or one JSON object.")
    ReportFormat format = ReportFormat.TEXT;

    @Parameters(arity = "1..*", paramLabel = "INPUT", description = Input.DESCRIPTION)
    List<String> inputs = new ArrayList<>();

    @Override
    int run(Terminal terminal) {
        Failure.unless(!asked.isEmpty() || !programs.isEmpty(), "Name the job's tools with --need or --program");
        Failure.unless(parts == null || parts >= 0, "--parts must be 0 or more");
        List<ToolNeed> needs = needs(terminal);
        ShopInputs read = ShopInputs.read(inputs, options, terminal, Input::read);
        Machine machine = machine(read.shop());
        JobCheck job = machine.check(needs);
        read.warnings().mention(job, terminal);
        if (needs.isEmpty()) {
            terminal.complain(programs.get(0) + ": The program calls no tool, so nothing was checked");
        }
        if (format == ReportFormat.JSON) {
            new JobReport(machine, job).printJson(terminal);
        } else {
            new JobReport(machine, job).printText(terminal, Instant.now());
        }
        return job.isOk() ? ExitStatus.SUCCESS : ExitStatus.OBJECTION;
    }

    /** Those asked for, and then the program's other tools. */
    private List<ToolNeed> needs(Terminal terminal) {
        List<ToolNeed> needs = asked.stream().map(CheckCommand::need).toList();
        Set<String> tools = needs.stream().map(ToolNeed::getTool).collect(Collectors.toSet());
        Stream<ToolNeed> called = programs.stream()
                .map(file -> program(file, terminal))
                .reduce(NcProgram::withSubprogram)
                .map(program -> lathe ? program.onLathe() : program)
                .stream()
                .flatMap(program -> program.getNeeds().stream());
        return Stream.concat(needs.stream(), called.filter(need -> !tools.contains(need.getTool())))
                .map(need -> parts == null ? need : need.withParts(parts))
                .toList();
    }

    private static ToolNeed need(String option) {
        int equals = option.lastIndexOf('=');
        try {
            if (equals < 0) {
                return ToolNeed.of(option);
            }
            String text = option.substring(equals + 1).strip();
            BigDecimal minutes = Decimals.isPlain(text) ? Decimals.parse(text, new Reading()) : null;
            if (minutes == null) {
                throw new IllegalArgumentException("After = come the minutes, such as 30 or 7.5");
            }
            return ToolNeed.of(option.substring(0, equals)).withMinutes(minutes);
        } catch (IllegalArgumentException wrong) {
            throw new Failure("--need " + Text.quote(option), wrong);
        }
    }

    private static NcProgram program(String file, Terminal terminal) {
        try {
            return file.equals("-") ? NcProgram.read(terminal.takeInput(), "") : NcProgram.read(Path.of(file));
        } catch (IOException | IllegalArgumentException thrown) {
            throw new Failure("--program " + file, thrown);
        }
    }

    private Machine machine(Shop shop) {
        try {
            return shop.choose(device);
        } catch (IllegalArgumentException wrong) {
            throw new Failure(String.join(", ", inputs) + ": " + wrong.getMessage() + " with --device");
        }
    }
}
