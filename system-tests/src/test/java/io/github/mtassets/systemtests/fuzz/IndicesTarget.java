package io.github.mtassets.systemtests.fuzz;

import static io.github.mtassets.systemtests.fuzz.Promises.require;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.tool.Indices;
import io.github.mtassets.model.tool.Locus;
import java.util.Optional;
import java.util.stream.Stream;

/** Any text as the indices and as the locus of a cutting item. */
public final class IndicesTarget {
    private IndicesTarget() {}

    public static void fuzzerTestOneInput(byte[] input) {
        String text = new String(input, UTF_8);
        if (!Text.strip(text).isEmpty()) {
            check(Indices.of(text));
            Locus locus = Locus.of(text);
            require(Locus.of(locus.toString()).equals(locus), "the locus changes", text);
            for (Locus part : locus.getParts()) {
                Stream.of(part.getFlutes(), part.getRows(), part.getInserts())
                        .flatMap(Optional::stream)
                        .forEach(IndicesTarget::check);
            }
        }
        Promises.holdForValue("""
                <CuttingTool assetId='T1'><CuttingToolLifeCycle><CuttingItems count='4'>
                <CuttingItem indices='@'><Locus>@</Locus></CuttingItem><CuttingItem indices='2-3'/>
                </CuttingItems></CuttingToolLifeCycle></CuttingTool>""", text);
    }

    private static void check(Indices indices) {
        Indices back = Indices.of(indices.toString());
        require(back.equals(indices) && back.hashCode() == indices.hashCode(), "the indices change", indices);
        for (Indices.Range range : indices.getRanges()) {
            require(
                    range.getFirst() > range.getLast()
                            || (indices.contains(range.getFirst()) && indices.contains(range.getLast())),
                    "a range's ends are missing",
                    indices);
        }
    }
}
