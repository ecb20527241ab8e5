package io.github.mtassets.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Large inputs, in a JVM whose heap has no room for waste. */
@Tag("slow")
class SmallHeapTest {
    @TempDir
    Path folder;

    private Path document(int assets, IntFunction<String> asset) throws IOException {
        Path file = folder.resolve("input.xml");
        try (Writer text = Files.newBufferedWriter(file)) {
            text.write("<MTConnectAssets xmlns='urn:mtconnect.org:MTConnectAssets:2.4'><Assets>");
            for (int i = 0; i < assets; i++) {
                text.write(asset.apply(i));
            }
            text.write("</Assets></MTConnectAssets>");
        }
        return file;
    }

    /** Returns the file that has all the output. */
    private Path run(String heap, int status, String... arguments) throws Exception {
        Path output = folder.resolve("output");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + heap,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("jdk.module.path", "") + File.pathSeparator + System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(List.of(arguments));
        Process jvm = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        assertThat(jvm.waitFor()).isEqualTo(status);
        return output;
    }

    private static long linesWith(String text, Path file) throws IOException {
        try (Stream<String> lines = Files.lines(file)) {
            return lines.filter(line -> line.contains(text)).count();
        }
    }

    /** A fifth of 300,000 values, in a fifth of 256 MB. */
    @Test
    void manyMalformedValuesAreValidated() throws Exception {
        Path input = document(
                2000,
                i -> "<CuttingTool assetId='T" + i
                        + "' toolId='t' serialNumber='1'><CuttingToolLifeCycle><Measurements>"
                        + ("<Weight nominal='a" + i + "' minimum='b" + i + "'>c" + i + "</Weight>").repeat(10)
                        + "</Measurements></CuttingToolLifeCycle></CuttingTool>");

        Path output = run("51m", ExitStatus.OBJECTION, "validate", "--format", "json", input.toString());

        assertThat(linesWith("value.malformed", output)).isEqualTo(60_000);
    }

    /** Its text alone would take most of the heap. */
    @Test
    void aPageIsNeverInMemoryWhole() throws Exception {
        Path input = document(2500, i -> Pages.numbered(i + 1, "AVAILABLE", i % 97));

        Path output = run("24m", ExitStatus.SUCCESS, "report", input.toString());

        assertThat(linesWith("id=\"row-T2500\"", output)).isEqualTo(1);
    }

    /** A tenth of 99,000 rows, in a tenth of 256 MB and what the command itself takes. */
    @Test
    void aLongTableIsShown() throws Exception {
        Path input = Files.write(
                folder.resolve("tools.csv"),
                IntStream.rangeClosed(0, 9_900)
                        .mapToObj(i -> i == 0
                                ? "T,NAME,L,R,R2,DL,TL,TIME1,TIME2,CUR_TIME,DOC,CUT,LTOL"
                                : i + ",EM" + i + ",80." + i + ",3.5,0.5,0.01,,100,120,12,Holder " + i + ",3,0.1")
                        .toList());

        Path output = run("36m", ExitStatus.SUCCESS, "show", "--table-units", "mm", input.toString());

        assertThat(linesWith("READY", output)).isEqualTo(9_900);
    }

    @Test
    void theIdsOfAStreamAreNotAllRemembered() throws Exception {
        Path input = document(
                20_000,
                i -> "<RawMaterial assetId='R" + i
                        + "' timestamp='2026-01-01T00:00:00Z'><Form>BAR</Form><Material type='steel' id='"
                        + "m".repeat(800)
                        + (i == 19_999 ? i - 1000 : i) + "'/></RawMaterial>");

        Path output = run("16m", ExitStatus.SUCCESS, "convert", input.toString());

        assertThat(linesWith("<Material ", output)).isEqualTo(20_000);
        assertThat(linesWith("is used once in the document", output)).isEqualTo(1);
    }
}
