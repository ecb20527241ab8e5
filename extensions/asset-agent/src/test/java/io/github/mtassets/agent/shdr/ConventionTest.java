package io.github.mtassets.agent.shdr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.agent.AssetBuffer;
import io.github.mtassets.model.control.ControlConvention;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.Status;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConventionTest {
    private static final String TOOL =
            "|@ASSET@|T1|CuttingTool|<CuttingTool toolId='A' serialNumber='1' deviceUuid='mill'>"
                    + "<CuttingToolLifeCycle><CutterStatus><Status>USED</Status></CutterStatus>"
                    + "<ToolLife type='MINUTES' countDirection='UP' limit='400' warning='80'>5</ToolLife>"
                    + "<Location type='POT'>7</Location></CuttingToolLifeCycle></CuttingTool>\n";

    /** Unlike the built-in ones, it shows how often it was applied. */
    private static final ControlConvention MARKING = tool ->
            tool.toBuilder().toolId(tool.getToolId().orElseThrow() + "+").build();

    private final AssetBuffer buffer = AssetBuffer.create();
    private final ShdrReader reader =
            ShdrReader.standard().withConvention(ControlConvention.mazak().andThen(MARKING));

    private CuttingTool stored() {
        return buffer.get("T1", CuttingTool.class).orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "2026-01-05T08:00:00Z"})
    void anUpdateIsCarriedOutOnTheToolAsItsControlSentIt(String time) throws IOException {
        String log = time + TOOL + time + "|@UPDATE_ASSET@|T1|ToolLife|6\n" + time + "|@UPDATE_ASSET@|T1|Location|9\n";
        reader.feed(new ByteArrayInputStream(log.getBytes(UTF_8)), buffer, finding -> {});

        assertThat(stored().getToolId()).contains("A+");
        assertThat(stored().getProgramToolNumber()).contains("9");
        assertThat(stored().getLifeCycle().orElseThrow().getLives())
                .singleElement()
                .satisfies(life -> {
                    assertThat(life.getValue().orElseThrow()).isEqualByComparingTo("6");
                    assertThat(life.getWarning().orElseThrow()).isEqualByComparingTo("320");
                });
        assertThat(reader.parse(log).getAssets(CuttingTool.class).get(0).getLifeCycle())
                .isEqualTo(stored().getLifeCycle());
    }

    @Test
    void anUpdateDoesNotUndoWhatAnotherHasChanged() throws IOException {
        String log = TOOL + "|@REMOVE_ASSET@|unknown\n|@UPDATE_ASSET@|T1|ToolLife|6\n";
        reader.feed(
                new ByteArrayInputStream(log.getBytes(UTF_8)),
                buffer,
                finding -> buffer.update("T1", CuttingTool.class, CuttingTool::markBroken));

        assertThat(stored().hasStatus(Status.BROKEN)).isTrue();
    }

    @Test
    void aLogThatIsReadWholeNamesAMisspeltDevice() {
        assertThat(ShdrReader.standard()
                        .withConvention(ControlConvention.mazak().forDevice("mil"))
                        .parse(TOOL)
                        .getFindings())
                .map(Finding::getRuleId)
                .containsExactly("control.unknown-device");
    }
}
