package io.github.mtassets.model.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.github.mtassets.model.tool.CuttingTool;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.Test;

class ExtensionKeyTest {
    private static final QName OURS = new QName("urn:ours", "Coolant", "x");
    private static final ExtensionKey<Integer> BAR = ExtensionKey.text(OURS).as(Integer::valueOf, String::valueOf);
    private static final ElementNode THEIRS = ElementNode.of(new QName("urn:theirs", "Coolant", "x"), "mist");

    private final CuttingTool tool = CuttingTool.builder()
            .addExtension(THEIRS)
            .addExtension(ElementNode.builder(new QName("urn:ours", "Coolant", "y"))
                    .attribute("by", "me")
                    .addText(" 70 ")
                    .build())
            .build();

    @Test
    void aKeyGetsReplacesAndRemovesItsOwnVendorsElement() {
        assertThat(tool.getExtension(BAR)).contains(70);
        CuttingTool changed = tool.toBuilder().extension(BAR, 40).build();
        assertThat(changed.getExtensions().getElements())
                .containsExactly(
                        THEIRS,
                        ElementNode.builder(OURS)
                                .attribute("by", "me")
                                .addText("40")
                                .build());
        CuttingTool removed = changed.toBuilder().extension(BAR, null).build();
        assertThat(removed.getExtensions().getElements()).containsExactly(THEIRS);
        assertThat(removed.getExtension(BAR)).isEmpty();
    }

    @Test
    void anAttributeIsNoElement() {
        ExtensionKey<String> key = ExtensionKey.attribute(OURS);
        assertThat(tool.getExtension(key)).isEmpty();
        CuttingTool changed =
                tool.toBuilder().extension(key, "a").extension(key, "b").build();
        assertThat(changed.getExtension(key)).contains("b");
        assertThat(changed.toBuilder().extension(key, null).build()).isEqualTo(tool);
    }

    @Test
    void whatHasNoSingleValueIsRefused() {
        CuttingTool twice =
                tool.toBuilder().addExtension(ElementNode.of(OURS, "40")).build();
        assertThatIllegalStateException()
                .isThrownBy(() -> twice.getExtension(BAR))
                .withMessageContaining("2 times");
        assertThat(twice.getExtensions().getAll(BAR)).containsExactly(70, 40);
        assertThat(twice.toBuilder().extension(BAR, 5).build().getExtension(BAR))
                .contains(5);

        CuttingTool bad =
                tool.toBuilder().extension(ExtensionKey.text(OURS), "high").build();
        assertThatIllegalStateException()
                .isThrownBy(() -> bad.getExtension(BAR))
                .withMessage("{urn:ours}Coolant cannot be read from \"high\"");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> tool.toBuilder().extension(ExtensionKey.element(OURS), THEIRS));
    }
}
