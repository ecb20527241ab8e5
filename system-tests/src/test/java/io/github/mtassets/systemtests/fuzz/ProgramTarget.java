package io.github.mtassets.systemtests.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.job.JobCheck;
import io.github.mtassets.model.job.NcProgram;
import io.github.mtassets.model.job.ToolNeed;
import io.github.mtassets.model.job.ToolTable;
import io.github.mtassets.model.job.Verdict;
import io.github.mtassets.model.shop.Machine;
import io.github.mtassets.model.shop.MachineSettings;
import io.github.mtassets.model.shop.Shop;
import io.github.mtassets.testing.SampleAssets;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;

/** Any bytes as an NC program. */
public final class ProgramTarget {
    static final List<String> SEEDS = List.of(
            "%\nO1 (A)\n(T1 D=6. CR=0. - ZMIN=-1. - DRILL)\nG21 G90\nT1 M6\nS900 M3\nG0 X0 Y0 Z5\nG43 H1\nG98 G83 Z-9 R1 Q2 F80\n"
                    + "M98 P20007\nG80 T2\nM6\nG18 G2 X5 Z5 R5\nG91 G3 I2 P2\nM97 P9 L2\nM30\nN9 G1 X1\nM99\nO7\nX5\nM99\n%",
            "O2;G50 S2000;T0101;G96 S180 M3;G0 X50. Z2.;G71 P1 Q2;N1 G1 U-2. F.2;N2 W-5.;G32 Z-9. F1.5;M30;",
            "T1 M6\nN5 #1=#1+1\nWHILE[#1LT3]DO1\nG65 P9810 Z#1\nEND1\nIF[#1GT2]GOTO5\nG0 X0;T6 M6\nM61 Q7\nG93 G1 A5 F2",
            "%_N_A_MPF\nDEFINE UP AS G0 G53 Z0\nT=\"MILL\" M6\nUP\nAA: G1 X=IC(5) F=R1\nREPEAT AA P=2\nG54 L200 P3\nM30\n"
                    + "%_N_L200_SPF\nG2 X5 CR=5\nMCALL CYCLE81(1,2)\nRET",
            "$A.MIN%\nTA=0404\nG0 X50 T=TA\nIF [VC1 EQ 1] NEND\nCALL OSUB Q2\nNEND\nM2\nOSUB\nG1 X1 F.1\nRTS",
            "o<a> sub\no1 if [#1]\nT3 M6\no1 endif\no<a> endsub\no<a> call [1]\n(T3|MILL|H3|D3|TOOL DIA. - .25)\nM2",
            "0 BEGIN PGM A MM\n1 ; #4 D=8 CR=0\n2 TOOL CALL 4.1 Z S900\n3 TOOL DEF \"B\"\n4 CALL PGM TNC:\\B.H\n5 END PGM A MM");

    private static final Machine MILL = Shop.builder()
            .add(SampleAssets.document())
            .settings(MachineSettings.standard().withMagazineSize(9))
            .build()
            .getMachines()
            .get(0);

    private ProgramTarget() {}

    public static void fuzzerTestOneInput(byte[] input) {
        NcProgram program;
        try {
            program = NcProgram.read(new ByteArrayInputStream(input), "a.nc");
        } catch (IOException refused) {
            assertThat(refused.getMessage()).containsPattern("is empty|binary data|XML or JSON");
            return;
        }
        check(program);
        check(program.onLathe().withIgnoredCall("9810"));
    }

    private static void check(NcProgram program) {
        assertThat(program.getNeeds()).isNotEmpty();
        for (ToolNeed need : program.getNeeds()) {
            need.getMinutesPerPart().ifPresent(minutes -> assertThat(minutes).isNotNegative());
        }
        assertThat(ToolTable.of(List.of()).check(program).getNeeds())
                .allSatisfy(need -> assertThat(need.getVerdict()).isIn(Verdict.MISSING, Verdict.UNKNOWN));
        JobCheck job = MILL.check(program, 200);
        assertThat(job.getSteps().isEmpty()).isEqualTo(job.isOk());
        job.getMostParts()
                .ifPresent(parts -> assertThat(parts >= 200 || !job.isOk()).isTrue());
    }
}
