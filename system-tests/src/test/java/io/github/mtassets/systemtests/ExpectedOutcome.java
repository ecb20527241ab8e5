package io.github.mtassets.systemtests;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.xml.AssetReadException.Reason;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What reading and validating one file must give. A list names each file on a line of its own, followed by indented
 * lines of these forms, each of which ends in its reason:
 *
 * <pre>
 * 2 structure.unknown at 32 45: the count, the rule, and the line in which the element of each finding starts
 * no findings: why it is clean
 * unreadable SYNTAX: why it is refused
 * </pre>
 *
 * @param findings each as "rule at line"
 */
record ExpectedOutcome(String file, Optional<Reason> refusal, List<String> findings) {
    private static final Pattern ENTRY =
            Pattern.compile(" {4}(?:(\\d+) (\\S+) at ([\\d ]+)|unreadable (\\w+)|no findings): \\S.*");

    static List<ExpectedOutcome> listedIn(String resource) throws IOException {
        String text = Files.readString(Path.of("src", "test", "resources", resource));
        return Pattern.compile("(?m)^([^#\\s]\\S*)\\n((?: .*\\n)*)")
                .matcher(text)
                .results()
                .map(file -> parse(file.group(1), file.group(2).lines().toList()))
                .toList();
    }

    private static ExpectedOutcome parse(String file, List<String> entries) {
        assertThat(entries).as(file).isNotEmpty().allMatch(ENTRY.asMatchPredicate());
        Optional<Reason> refusal = Optional.empty();
        List<String> findings = new ArrayList<>();
        for (String entry : entries) {
            Matcher parts = ENTRY.matcher(entry);
            if (parts.matches() && parts.group(1) != null) {
                List<String> lines = List.of(parts.group(3).split(" ", -1));
                assertThat(lines).as(entry).hasSize(Integer.parseInt(parts.group(1)));
                lines.forEach(line -> findings.add(parts.group(2) + " at " + line));
            } else if (parts.group(4) != null) {
                refusal = Optional.of(Reason.valueOf(parts.group(4)));
            }
        }
        return new ExpectedOutcome(file, refusal, findings);
    }

    @Override
    public String toString() {
        return file;
    }
}
