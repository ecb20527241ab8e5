package io.github.mtassets.validation;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.SchemaVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One case of rule-cases.txt. */
record RuleCase(
        String ruleId,
        String clause,
        String frame,
        String version,
        int magazineSize,
        String body,
        List<String> pathEnds,
        List<String> phrases) {
    private static final Pattern SECTION = Pattern.compile("\\[(.+?)] (.+)");
    private static final Pattern CASE = Pattern.compile("([a-z]+)(?:@([0-9.]+))?(?:/([0-9]+))? \\|(.*)\\| (.+)");
    private static final String PHRASE = "    > ";
    private static final String WHEN = "timestamp=\"2024-05-11T13:55:22Z\" deviceUuid=\"mill\"";

    static List<RuleCase> all() throws IOException {
        List<RuleCase> cases = new ArrayList<>();
        Matcher section = null;
        for (String line : Files.readAllLines(Path.of("src", "test", "resources", "rule-cases.txt"))) {
            if (line.startsWith("[")) {
                section = match(SECTION, line);
            } else if (line.startsWith(PHRASE)) {
                cases.get(cases.size() - 1).phrases().add(line.substring(PHRASE.length()));
            } else if (!line.isEmpty() && !line.startsWith("#")) {
                Matcher parts = match(CASE, line);
                cases.add(new RuleCase(
                        section.group(1),
                        section.group(2),
                        parts.group(1),
                        Objects.requireNonNullElse(parts.group(2), "2.7"),
                        parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3)),
                        parts.group(4).strip(),
                        parts.group(5).equals("ok")
                                ? List.of()
                                : List.of(parts.group(5).replace("*", "").split(" ", -1)),
                        new ArrayList<>()));
            }
        }
        return cases;
    }

    private static Matcher match(Pattern pattern, String line) {
        Matcher matcher = pattern.matcher(line);
        assertThat(matcher.matches()).as(line).isTrue();
        return matcher;
    }

    boolean isAccepted() {
        return pathEnds.isEmpty();
    }

    AssetValidator validator() {
        return magazineSize == 0
                ? AssetValidator.standard()
                : AssetValidator.standard().withMagazineSize(magazineSize);
    }

    String xml() {
        String xml = switch (frame) {
            case "bare" -> body;
            case "header" -> document(body, "");
            case "assets" -> document(body);
            case "tool" -> document(tool(0, body + "CYCLE"));
            case "cycle" -> inCycle(body);
            case "measurement" -> inCycle(tag("Measurements", "", body));
            case "status" -> inCycle(tag("CutterStatus", "", body.replaceAll("\\S+", "<Status>$0</Status>")));
            case "item" -> inCycle(tag("CuttingItems", "count='1'", tag("CuttingItem", "indices='1'", body)));
            case "indices" ->
                inCycle(tag("CuttingItems", "count='9'", each((i, part) -> "<CuttingItem indices='" + part + "'/>")));
            case "places" -> document(each((i, part) -> tool(i, cycle("<Location type=" + part + "</Location>"))));
            case "archetype" -> tag("CuttingToolArchetype", "toolId='A'", tag("CuttingToolLifeCycle", "", body));
            case "material" -> tag("RawMaterial", "", "<Form>BAR</Form>" + body);
            case "process" -> tag("ProcessArchetype", "revision='1'", body);
            case "parameters" -> tag("ComponentConfigurationParameters", "", tag("ParameterSet", "name='s'", body));
            default -> throw new IllegalArgumentException("No frame " + frame);
        };
        return xml.replace("WHEN", WHEN).replace("CYCLE", cycle(""));
    }

    private String each(BiFunction<Integer, String, String> element) {
        String[] parts = body.split(";", -1);
        return IntStream.range(0, parts.length)
                .mapToObj(i -> element.apply(i, parts[i]))
                .collect(Collectors.joining("\n"));
    }

    private String inCycle(String content) {
        return document(tool(0, cycle(content)));
    }

    private static String cycle(String content) {
        String status =
                content.startsWith("<CutterStatus") ? "" : "<CutterStatus><Status>AVAILABLE</Status></CutterStatus>";
        return tag("CuttingToolLifeCycle", "", status + content);
    }

    private static String tool(int number, String content) {
        return tag("CuttingTool", "assetId='T" + number + "' toolId='A' serialNumber='1' WHEN", content);
    }

    private String document(String assets) {
        return document("instanceId='1' assetBufferSize='8' assetCount='1'", assets);
    }

    private String document(String numbers, String assets) {
        String change = SchemaVersion.of(version).isAtLeast(SchemaVersion.of("1.7"))
                ? " deviceModelChangeTime='2024-05-11T13:55:22Z'"
                : "";
        String header =
                tag("Header", "creationTime='2024-05-11T13:55:22Z' sender='s' version='1' " + numbers + change, "");
        return tag(
                "MTConnectAssets",
                "xmlns='urn:mtconnect.org:MTConnectAssets:" + version + "'",
                header + tag("Assets", "", assets));
    }

    private static String tag(String name, String attributes, String content) {
        return "<" + name + " " + attributes + ">\n" + content + "</" + name + ">";
    }

    @Override
    public String toString() {
        return ruleId + " (" + clause + ") " + (isAccepted() ? "accepts " : "rejects ") + body;
    }
}
