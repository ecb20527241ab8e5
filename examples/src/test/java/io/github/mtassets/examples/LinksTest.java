package io.github.mtassets.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The manual's links lead somewhere, and its index leads to every page. */
class LinksTest {
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");

    @Test
    void everyLinkNamesAFileAndOneOfItsHeadings() throws IOException {
        List<String> broken = new ArrayList<>();
        for (Path page : ProjectFiles.endingIn(".md")) {
            for (MatchResult link : links(page)) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                if (!Files.exists(target)
                        || (link.group(2) != null && !anchors(target).contains(link.group(2)))) {
                    broken.add(page + ": " + link.group());
                }
            }
        }
        assertThat(broken).isEmpty();
    }

    @Test
    void theIndexLinksToEveryPage() throws IOException {
        Path index = Path.of(".", "docs", "README.md");
        Set<Path> linked = new HashSet<>(Set.of(index));
        links(index).forEach(link -> linked.add(index.resolveSibling(link.group(1))));
        links(Path.of("README.md")).forEach(link -> linked.add(Path.of(".", link.group(1))));
        assertThat(ProjectFiles.endingIn(".md"))
                .filteredOn(page -> page.startsWith(Path.of(".", "docs")))
                .isNotEmpty()
                .isSubsetOf(linked);
    }

    private static List<MatchResult> links(Path page) throws IOException {
        return LINK.matcher(Files.readString(page)).results().toList();
    }

    private static List<String> anchors(Path page) throws IOException {
        return HEADING.matcher(Files.readString(page))
                .results()
                .map(heading -> heading.group(1).strip().toLowerCase(Locale.ROOT))
                .map(heading -> heading.replaceAll("[^\\w -]", "").replace(' ', '-'))
                .toList();
    }
}
