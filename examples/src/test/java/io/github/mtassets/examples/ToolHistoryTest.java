package io.github.mtassets.examples;

import static io.github.mtassets.examples.RunningExample.outputOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class ToolHistoryTest {
    /** 60 minutes are left, and 20 go in each shift of 8 hours. */
    @Test
    void showsTheDriftAndWhenTheToolIsDue() throws IOException {
        assertThat(outputOf(ToolHistory::main))
                .containsExactly(
                        "2030-01-07T14:00:00Z 11.996",
                        "2030-01-07T14:00:00Z 11.994",
                        "2030-01-07T22:00:00Z 11.991",
                        "2030-01-08T06:00:00Z 11.987",
                        "warning at 2030-01-08T22:00:00Z, limit at 2030-01-09T06:00:00Z");
    }
}
