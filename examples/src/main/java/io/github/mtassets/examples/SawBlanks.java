package io.github.mtassets.examples;

import io.github.mtassets.model.material.RawMaterial;
import io.github.mtassets.model.measurement.Units;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.xml.AssetXml;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;

/** Asks how many blanks a bar gives, saws some of them off, and says what is left. */
public final class SawBlanks {
    private SawBlanks() {}

    public static void main(String[] args) throws IOException {
        ReadResult result = AssetXml.reader().read(Path.of("examples/tool-list.xml"));
        RawMaterial bar = result.getAssets(RawMaterial.class).get(0);
        BigDecimal blank = BigDecimal.valueOf(85);
        BigDecimal kerf = BigDecimal.valueOf(3);
        bar.countBlanks(blank, kerf, Units.MILLIMETER).ifPresent(count -> System.out.println(count + " blanks"));

        RawMaterial cut = bar.recordBlanks(12, blank, kerf, Units.MILLIMETER);
        cut.getRemaining(Units.MILLIMETER).ifPresent(left -> System.out.println(left + " mm left"));
    }
}
