package io.github.mtassets.model.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NodeTest {
    private static final QName COOLANT = new QName("urn:example:shop", "Coolant", "x");
    private static final ElementNode A = ElementNode.of(new QName("A"), "1");
    private static final ElementNode B = ElementNode.of(new QName("B"), "2");

    @Test
    void prefixAttributeOrderAndBlanksAreKeptButDoNotCount() {
        ElementNode one = ElementNode.builder(COOLANT)
                .attribute("a", "1")
                .attribute("b", "2")
                .addText("on")
                .build();
        ElementNode other = ElementNode.builder(new QName("urn:example:shop", "Coolant", "y"))
                .attribute("b", "2")
                .attribute("a", "1")
                .addText(" o")
                .addText("n\n")
                .build();

        assertThat(one).isEqualTo(other).hasSameHashCodeAs(other);
        assertThat(other).hasToString("<y:Coolant b=\"2\" a=\"1\"> on\n</y:Coolant>");
        assertThat(other.getContent()).hasSize(1);
        assertThat(other.toBuilder().build()).hasToString(other.toString());
    }

    @Test
    void namespaceAndOrderOfContentCount() {
        assertThat(ElementNode.of(COOLANT, "on")).isNotEqualTo(ElementNode.of(new QName("Coolant"), "on"));
        assertThat(ElementNode.builder(COOLANT).content(List.of(A, B)).build())
                .isNotEqualTo(
                        ElementNode.builder(COOLANT).content(List.of(B, A)).build());
    }

    @Test
    void orderOfExtensionsCountsWithinOneNameOnly() {
        ElementNode otherA = ElementNode.of(new QName("A"), "3");

        assertThat(extensions(A, B)).isEqualTo(extensions(B, A)).hasSameHashCodeAs(extensions(B, A));
        assertThat(extensions(A, otherA)).isNotEqualTo(extensions(otherA, A));
    }

    private static Extensions extensions(ElementNode... elements) {
        return Extensions.builder().elements(List.of(elements)).build();
    }

    @Test
    void partsAreFoundByLocalNameAndCannotBeChanged() {
        ElementNode element = ElementNode.builder(COOLANT)
                .attribute(new QName("urn:example:shop", "bar", "x"), "70")
                .attribute("kind", "oil")
                .content(List.of(A, TextNode.of("-"), B))
                .build();

        assertThat(element.getAttribute("bar")).contains("70");
        assertThat(element.getElement("B")).contains(B);
        assertThat(element.getText()).isEqualTo("1-2");
        assertThat(element.getAttributes()).isUnmodifiable();
        assertThat(element.getContent()).isUnmodifiable();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a b", "1st", "a><b"})
    void nameThatXmlCannotCarryIsRefused(String name) {
        assertThatIllegalArgumentException().isThrownBy(() -> ElementNode.builder(new QName(name)));
    }
}
