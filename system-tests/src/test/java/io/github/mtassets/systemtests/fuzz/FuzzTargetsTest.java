package io.github.mtassets.systemtests.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs each fuzzing target on its seeds, whole and cut short. The fuzzer itself runs outside the build. */
class FuzzTargetsTest {
    private interface Target {
        void run(byte[] input) throws IOException;
    }

    private static final Map<String, Target> TARGETS = Map.ofEntries(
            Map.entry("xml", XmlTarget::fuzzerTestOneInput),
            Map.entry("tree", TreeTarget::fuzzerTestOneInput),
            Map.entry("json", JsonTarget::fuzzerTestOneInput),
            Map.entry("shdr", ShdrTarget::fuzzerTestOneInput),
            Map.entry("indices", IndicesTarget::fuzzerTestOneInput),
            Map.entry("values", ValuesTarget::fuzzerTestOneInput),
            Map.entry("request", RequestTarget::fuzzerTestOneInput),
            Map.entry("program", ProgramTarget::fuzzerTestOneInput),
            Map.entry("part21", Part21Target::fuzzerTestOneInput),
            Map.entry("fusion", FusionTarget::fuzzerTestOneInput),
            Map.entry("din4000", Din4000Target::fuzzerTestOneInput),
            Map.entry("heidenhain", HeidenhainTarget::fuzzerTestOneInput),
            Map.entry("linuxcnc", LinuxCncTarget::fuzzerTestOneInput),
            Map.entry("g10", G10Target::fuzzerTestOneInput),
            Map.entry("csv", CsvTarget::fuzzerTestOneInput));

    @TestFactory
    Stream<DynamicTest> everyPromiseHoldsOnTheSeeds() {
        return TARGETS.keySet().stream()
                .sorted()
                .map(name -> dynamicTest(name, () -> {
                    List<byte[]> seeds = Seeds.of(name);
                    assertThat(seeds).isNotEmpty();
                    for (byte[] seed : seeds) {
                        TARGETS.get(name).run(seed);
                        TARGETS.get(name).run(Arrays.copyOf(seed, seed.length / 2));
                    }
                }));
    }
}
