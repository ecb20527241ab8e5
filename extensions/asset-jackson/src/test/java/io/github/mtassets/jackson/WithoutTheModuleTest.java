package io.github.mtassets.jackson;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.measurement.Units;
import io.github.mtassets.model.node.ElementNode;
import io.github.mtassets.model.tool.Locus;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

/** A mapper that knows only getters comes to an end. */
class WithoutTheModuleTest {
    private final JsonMapper mapper = new JsonMapper();

    @Test
    void whatIsItsOwnAnswerIsLeftOut() {
        assertThat(mapper.writeValueAsString(Units.INCH)).contains("INCH").doesNotContain("MILLIMETER");
        assertThat(mapper.writeValueAsString(Locus.of("FLUTE: 1")))
                .contains("flutes")
                .doesNotContain("parts");
    }

    @Test
    void nestedMarkupIsWrittenOnce() {
        ElementNode node = ElementNode.builder(new QName("innermost")).build();
        for (int i = 0; i < 12; i++) {
            node = ElementNode.builder(new QName("a")).addElement(node).build();
        }
        assertThat(mapper.writeValueAsString(node)).containsOnlyOnce("innermost");
    }
}
