package io.github.mtassets.model.measurement;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasurementTypeTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MILLIMETER | true  | false | BodyDiameterMax=BDX BodyLengthMax=LBX CuttingDiameterMax=DC DepthOfCutMax=APMX
            MILLIMETER | true  | false | FlangeDiameterMax=DF OverallToolLength=OAL ShankDiameter=DMM ShankHeight=H
            MILLIMETER | true  | false | ShankLength=LS UsableLengthMax=LUX
            MILLIMETER | true  | true  | ProtrudingLength=LPR FunctionalLength=LF
            GRAM       | true  | true  | Weight=WT
            MILLIMETER | false | true  | CornerRadius=RE CuttingDiameter=DCx CuttingEdgeLength=L CuttingHeight=HF
            MILLIMETER | false | true  | CuttingReferencePoint=CRP FlangeDiameter=DF FunctionalWidth=WF
            MILLIMETER | false | true  | IncribedCircleDiameter=IC StepDiameterLength=SDLx WiperEdgeLength=BS
            MILLIMETER | false | true  | ChamferFlatLength=BCH ChamferWidth=CHW InsertWidth=W1
            DEGREE     | false | true  | PointAngle=SIG StepIncludedAngle=STAx ToolCuttingEdgeAngle=KAPR
            DEGREE     | false | true  | ToolLeadAngle=PSIR DriveAngle=DRVA InclinationAngle= ToolOrientation=
            """)
    void knowsItsCodeUnitAndPlace(String units, boolean assembly, boolean item, String types) {
        for (String entry : types.split(" ", -1)) {
            String[] nameAndCode = entry.split("=", -1);
            MeasurementType type = MeasurementType.of(nameAndCode[0]);

            assertThat(type.getCode().orElse("")).as(entry).isEqualTo(nameAndCode[1]);
            assertThat(type.getUnits()).as(entry).contains(Units.of(units));
            assertThat(type.isForAssembly()).as(entry).isEqualTo(assembly);
            assertThat(type.isForCuttingItem()).as(entry).isEqualTo(item);
            type.getCode()
                    .ifPresent(
                            code -> assertThat(MeasurementType.findByCode(code)).contains(type));
        }
    }

    @Test
    void thereAre33() {
        assertThat(MeasurementType.values()).hasSize(33).doesNotHaveDuplicates();
    }

    @Test
    void codeMayBeSharedNumberedOrUnknown() {
        assertThat(MeasurementType.findByCode("DF"))
                .containsExactly(MeasurementType.FLANGE_DIAMETER_MAX, MeasurementType.FLANGE_DIAMETER);
        assertThat(MeasurementType.findByCode("DC2")).containsExactly(MeasurementType.CUTTING_DIAMETER);
        assertThat(MeasurementType.findByCode("ZZ")).isEmpty();
        assertThat(MeasurementType.of("Runout").getUnits()).isEmpty();
    }
}
