package io.github.mtassets.model.tool;

import static io.github.mtassets.model.tool.Notation.archetype;
import static io.github.mtassets.model.tool.Notation.lifeCycle;
import static io.github.mtassets.model.tool.Notation.tool;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.node.Extensions;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a tool takes from its archetype, by docs/tools.md, "Archetypes". Both are in {@link Notation}. */
class InheritanceTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # tool | archetype | resolved
            # A zero that means "not set" is filled in, and one that is a fact is not.
            LF 120 nominal=0 min=0 max=0 | LF nominal=100 min=99 max=101 | LF 120 nominal=100 min=99 max=101
            LF 120 min=0 max=0           | LF nominal=100                | LF 120 nominal=100 min=0 max=0
            RE 0.4 min=0 max=0           | RE min=0.2                    | RE 0.4 min=0.2
            RE 0.4 nominal=0             | RE nominal=0.8 max=1          | RE 0.4 nominal=0 max=1
            # A limit that crosses the tool's own stays behind.
            LF 103 min=102               | LF min=99 max=101             | LF 103 min=102
            LF 97 max=98                 | LF min=99 max=101             | LF 97 max=98
            LF 101 min=101               | LF min=99 max=101             | LF 101 min=101 max=101
            LF 100                       | LF min=101 max=99             | LF 100 min=101 max=99
            SPEED 900 min=2000           | SPEED nominal=800 max=1200    | SPEED 900 nominal=800 min=2000
            # So does a number in another unit, and a measured value.
            LF 4 units=INCH              | LF nominal=100 code=LF        | LF 4 units=INCH code=LF
            FEED 12 units=INCH/MINUTE    | FEED max=5                    | FEED 12 units=INCH/MINUTE
            SPEED 900                    | FEED 2 max=5; OAL 150 nominal=150 | SPEED 900; FEED 2 max=5; OAL nominal=150
            # Only a new tool gets a count or a life that it does not have.
            USED; COUNT 2                | COUNT max=3                   | USED; COUNT 2 max=3
            USED; COUNT 2                | MINUTES UP limit=60           | USED; COUNT 2
            NEW; MINUTES UP 1            | MINUTES UP limit=60; PART_COUNT DOWN initial=50 \
                | NEW; MINUTES UP 1 limit=60; PART_COUNT DOWN 50 initial=50
            NEW                          | MINUTES DOWN warning=5        | NEW
            NEW                          | MINUTES UP initial=20 limit=0 | NEW; MINUTES UP 0 initial=20 limit=0
            """)
    void numbers(String tool, String archetype, String resolved) {
        assertThat(tool(tool).resolve(archetype(archetype)).getLifeCycle()).contains(lifeCycle(resolved));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # minutes of the tool | of the archetype | resolved
            5                           | UP initial=0 warning=50 limit=60 | UP 5 initial=0 warning=50 limit=60
            UP 5 warning=0 limit=0      | UP warning=50 limit=60     | UP 5 warning=50 limit=60
            UP 5 warning=0 limit=0      | UP                         | UP 5 warning=0 limit=0
            UP 5 warning=30 limit=40    | UP warning=50 limit=60     | UP 5 warning=30 limit=40
            DOWN 5 warning=0 limit=0    | DOWN initial=60 warning=9 limit=3 | DOWN 5 initial=60 warning=0 limit=0
            DOWN 5 initial=0 limit=0    | DOWN initial=60            | DOWN 5 initial=60 limit=0
            DOWN 5 initial=0 limit=0    | DOWN                       | DOWN 5 initial=0 limit=0
            DOWN 5 initial=40           | DOWN initial=60            | DOWN 5 initial=40
            # The numbers of a life that counts the other way, or in another unit, would mean something else.
            UP 5                        | DOWN initial=60 warning=9  | UP 5
            DOWN 5                      | UP limit=60                | DOWN 5
            UP 300 units=SECOND         | UP limit=60                | UP 300 units=SECOND
            DOWN 0 initial=0 limit=0    | DOWN initial=60 warning=9  | DOWN 0 initial=0 limit=0
            # A start that may be a limit is never put beside a real limit, unless the archetype has the same start.
            UP 19 initial=20 limit=0    | UP initial=0 limit=60      | UP 19 initial=20 limit=0
            UP 25 initial=20 limit=0    | UP initial=20 limit=60     | UP 25 initial=20 limit=60
            UP 5 limit=40               | UP initial=20 limit=0      | UP 5 limit=40
            UP 25 limit=40              | UP initial=20 limit=60     | UP 25 initial=20 limit=40
            UP 5                        | UP initial=20 limit=0      | UP 5 initial=20 limit=0
            """)
    void lives(String tool, String archetype, String resolved) {
        assertThat(tool("MINUTES " + tool)
                        .resolve(archetype("MINUTES " + archetype))
                        .getLifeCycle())
                .contains(lifeCycle("MINUTES " + resolved));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # tool | archetype | resolved
            / 1-2: USED | / 2: GROUP b / 1: GROUP a     | / 1: USED; GROUP a / 2: USED; GROUP b
            / 1,2: USED | / 1-2: GROUP a                | / 1,2: USED; GROUP a
            # Where the archetype's items overlap, the range that starts first has the index.
            / 1-4: USED | / 2-4: GROUP b / 1-2: GROUP a | / 1-2: USED; GROUP a / 3-4: USED; GROUP b
            / 1-3: USED | / 1-3: GROUP a / 3: GROUP b   | / 1-3: USED; GROUP a
            # Indices that cannot be read, or run backwards, match nothing.
            / 2-1: USED | / 1: GROUP a                  | / 2-1: USED / 1: GROUP a
            / 5-2: USED | / 4: GROUP a                  | / 5-2: USED / 4: GROUP a
            / 1-3: USED | / 3-1: GROUP a / A: GROUP b   | / 1-3: USED
            """)
    void items(String tool, String archetype, String resolved) {
        assertThat(tool(tool).resolve(archetype(archetype)).getLifeCycle()).contains(lifeCycle(resolved));
    }

    @Test
    void vendorContentIsInheritedByName() {
        Extensions own = vendorContent("<Coolant> on=yes", "bay", "4", "Measurements");
        Extensions nominal = vendorContent("<Coolant> on=no; <Balance>", "shelf", "A", "CuttingItems").toBuilder()
                .attribute(new QName("bay"), "1")
                .build();

        assertThat(resolved(own, nominal))
                .isEqualTo(vendorContent("<Coolant> on=yes; <Balance>", "bay", "4", "Measurements").toBuilder()
                        .attribute(new QName("shelf"), "A")
                        .nested("CuttingItems", nominal.getNested().get("CuttingItems"))
                        .build());
        assertThat(resolved(own, Extensions.none())).isEqualTo(own);
        assertThat(resolved(Extensions.none(), nominal)).isEqualTo(nominal);
    }

    private static Extensions vendorContent(String elements, String attribute, String value, String wrapper) {
        return lifeCycle(elements).getExtensions().toBuilder()
                .attribute(new QName(attribute), value)
                .nested(wrapper, lifeCycle("<Note>").getExtensions())
                .build();
    }

    private static Extensions resolved(Extensions own, Extensions nominal) {
        CuttingToolArchetype archetype = CuttingToolArchetype.builder()
                .editLifeCycle(cycle -> cycle.extensions(nominal))
                .build();
        return Tools.cycle(Tools.tool(cycle -> cycle.extensions(own)).resolve(archetype))
                .getExtensions();
    }
}
