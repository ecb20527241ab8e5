package io.github.mtassets.examples;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.agent.AssetPolicy;
import io.github.mtassets.examples.snippets.TableSnippets;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Status;
import io.github.mtassets.tooldata.g10.G10Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordingSizesTest {
    private final AssetBuffer buffer = AssetBuffer.builder()
            .policy(asset -> {
                if (asset instanceof CuttingTool tool
                        && tool.getFunctionalLength().isPresent()) {
                    breakToolMeanwhile();
                }
                return AssetPolicy.acceptAll().check(asset);
            })
            .build();
    private final Thread machine = new Thread(() -> buffer.update("T1", CuttingTool.class, CuttingTool::markBroken));

    /** The policy is asked after the measured copy was made, and before it is stored. */
    private void breakToolMeanwhile() {
        if (machine.getState() == Thread.State.NEW) {
            machine.start();
            while (machine.isAlive() && machine.getState() != Thread.State.WAITING) {
                Thread.onSpinWait();
            }
        }
    }

    @Test
    void aToolThatBreaksMeanwhileStaysBroken(@TempDir Path folder) throws Exception {
        buffer.put(CuttingTool.builder()
                .assetId("T1")
                .editLifeCycle(cycle -> cycle.status(Status.AVAILABLE).programToolNumber("1"))
                .build());
        Path offsets = Files.writeString(folder.resolve("offsets.nc"), "G21 G90\nG10 L10 P1 R120.5\n");

        TableSnippets.record(G10Reader.standard().withGaugeLengths(true), offsets, buffer);
        machine.join();

        CuttingTool tool = buffer.get("T1", CuttingTool.class).orElseThrow();
        assertThat(tool.getFunctionalLength())
                .hasValueSatisfying(mm -> assertThat(mm).isEqualByComparingTo("120.5"));
        assertThat(tool.hasStatus(Status.BROKEN)).isTrue();
    }
}
