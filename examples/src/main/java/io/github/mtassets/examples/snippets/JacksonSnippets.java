package io.github.mtassets.examples.snippets;

import io.github.mtassets.model.report.Report;
import io.github.mtassets.model.tool.CuttingTool;
import java.util.List;
import tools.jackson.databind.json.JsonMapper;

/** The code of docs/frameworks.md. It runs with asset-jackson on the path. */
final class JacksonSnippets {
    record Job(String program, List<CuttingTool> tools, Report report) {}

    private JacksonSnippets() {}

    static Job copy(Job job) {
        JsonMapper mapper = JsonMapper.builder().findAndAddModules().build();
        Job copy = mapper.readValue(mapper.writeValueAsString(job), Job.class);
        return copy;
    }
}
