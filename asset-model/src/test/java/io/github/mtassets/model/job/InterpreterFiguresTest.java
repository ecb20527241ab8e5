package io.github.mtassets.model.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Generated programs with arcs in each plane, helices, cycles, threads and each kind of feed. The figures are the lengths over
 * the feeds of the moves that LinuxCNC 2.9's {@code rs274 -g} prints for them.
 */
class InterpreterFiguresTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mill-1.ngc | 1.57936, 1.31325, 1.59513
            mill-2.ngc | 0.21907, 0.81649, 0.95253
            mill-3.ngc | 2.13303
            mill-4.ngc | 1.72666, 0.16833
            lathe-1.ngc | 5.15130, 0.15646
            lathe-2.ngc | 2.73795, 0.15646
            """)
    void minutesAreThoseOfAnotherInterpreter(String name, String figures) throws IOException {
        List<BigDecimal> expected =
                Stream.of(figures.split(", ", -1)).map(BigDecimal::new).toList();

        List<ToolNeed> needs =
                NcProgram.read(Path.of("src/test/resources/programs", name)).getNeeds();

        assertThat(needs)
                .allMatch(ToolNeed::isMinutesComplete)
                .zipSatisfy(
                        expected,
                        (need, minutes) -> assertThat(need.getMinutesPerPart().orElseThrow())
                                .isCloseTo(minutes, withinPercentage(0.1)));
    }
}
