package io.github.mtassets.model.traversal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.GenericAsset;
import io.github.mtassets.model.task.Task;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Life;
import io.github.mtassets.model.tool.LifeType;
import io.github.mtassets.model.tool.Status;
import java.math.BigDecimal;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TraversalTest {
    private static final Life LIFE = Life.builder()
            .type(LifeType.MINUTES)
            .value(new BigDecimal("12.50"))
            .malformedValue("limit", "1,250")
            .build();
    private static final CuttingTool TOOL = CuttingTool.builder()
            .assetId("T1")
            .descriptionText("Face mill")
            .editLifeCycle(cycle -> cycle.status(Status.USED, Status.AVAILABLE).addLife(LIFE))
            .build();

    @Test
    void walksWhatIsPresentParentsFirst() {
        assertThat(Traversal.walk(TOOL).map(FieldValue::toString))
                .containsExactly(
                        "assetId=T1",
                        "description",
                        "description.content=Face mill",
                        "lifeCycle",
                        "lifeCycle.cutterStatus",
                        "lifeCycle.cutterStatus.statuses[0]=USED",
                        "lifeCycle.cutterStatus.statuses[1]=AVAILABLE",
                        "lifeCycle.lives[0]",
                        "lifeCycle.lives[0].value=12.50",
                        "lifeCycle.lives[0].type=MINUTES",
                        "lifeCycle.lives[0].limit=1,250");
        assertThat(Traversal.walk(Life.builder().build())).isEmpty();
        assertThat(Traversal.fields(TOOL))
                .map(FieldValue::getName)
                .containsExactly("assetId", "description", "lifeCycle");
        assertThat(Traversal.fieldNames(LIFE))
                .containsExactly("value", "type", "countDirection", "initial", "warning", "limit");
    }

    @Test
    void findsEveryPathThatItWalks() {
        AssetDocument document = AssetDocument.bare(TOOL);
        assertThat(Traversal.walk(document)).hasSize(13).allSatisfy(field -> {
            FieldValue found = Traversal.find(document, field.getPath()).orElseThrow();
            assertThat(found).hasToString(field.toString());
            assertThat(found.getValue()).isEqualTo(field.getValue());
            assertThat(found.getIndex()).isEqualTo(field.getIndex());
            assertThat(found.getOwner()).isSameAs(field.getOwner());
        });
    }

    @Test
    void valuesAreTypedAndMalformedOnesHaveOnlyText() {
        FieldValue value = Traversal.find(LIFE, "value").orElseThrow();
        assertThat(value.getValue(BigDecimal.class)).contains(new BigDecimal("12.50"));
        assertThat(value.getValue(String.class)).isEmpty();
        assertThat(value.getIndex()).isEmpty();

        FieldValue limit = Traversal.find(LIFE, "limit").orElseThrow();
        assertThat(limit.isMalformed()).isTrue();
        assertThat(limit.getValue()).isEmpty();

        GenericAsset probe =
                GenericAsset.builder().name(new QName("urn:v", "Probe", "v")).build();
        assertThat(Traversal.find(probe, "name").flatMap(FieldValue::getText)).contains("v:Probe");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"toolId", "lifeCycle.location.value", "lifeCycle.lives[1].type", "lifeCycle.measurements[0]"})
    void whatIsAbsentIsEmpty(String path) {
        assertThat(Traversal.find(TOOL, path)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "'', is not a path",
        "lifeCycle..lives, is not a path",
        "lifeCycle.lives[-1], is not a path",
        "lifeCycle.live[0], the fields of CuttingToolLifeCycle are cutterStatus",
        "lifeCycle.lives.type, needs an index on the list lives",
        "assetId[0], which is no list",
        "assetId.length, goes on after assetId"
    })
    void aWrongPathIsNotTakenForAnAbsentField(String path, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Traversal.find(TOOL, path))
                .withMessageContaining(message);
    }

    @Test
    void depthCostsNoStack() {
        Task task = Task.builder().build();
        for (int i = 0; i < 20_000; i++) {
            task = Task.builder().addSubTask(task).build();
        }
        assertThat(Traversal.walk(task).count()).isEqualTo(20_000);
    }
}
