package io.github.mtassets.xml;

import static io.github.mtassets.xml.Documents.STATUS;
import static io.github.mtassets.xml.Documents.lifeCycle;
import static io.github.mtassets.xml.Documents.read;
import static io.github.mtassets.xml.Documents.roundTrip;
import static io.github.mtassets.xml.Documents.rules;
import static io.github.mtassets.xml.Documents.tool;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.report.ReadResult;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the reader cannot keep as it came is reported. */
class DroppedContentTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "<ConnectionCodeMachineSide>HSK<x:b/>63</ConnectionCodeMachineSide>|value.repaired",
                "<Location type='CRIB'>A<x:b/>7<x:c/></Location>|value.repaired",
                "<CutterStatus><Status>NE<x:b/>W</Status></CutterStatus>|value.repaired",
                "<ToolLife>1<x:b/>2</ToolLife>|value.malformed"
            })
    void anElementInTheMiddleOfATextGivesOneFinding(String content, String rule) {
        ReadResult result = read(tool(content).replace("<CuttingTool ", "<CuttingTool xmlns:x='urn:x' "));

        assertThat(rules(result.getFindings())).containsExactly(rule);
        assertThat(roundTrip(result)).contains("<x:b");
    }

    @ParameterizedTest
    @ValueSource(strings = {"HSK63<x:b xmlns:x='urn:x'/> ", " <x:b xmlns:x='urn:x'/>HSK63", "HSK<!-- c -->63"})
    void oneBesideTheTextGivesNone(String content) {
        ReadResult result = read(tool("<ConnectionCodeMachineSide>" + content + "</ConnectionCodeMachineSide>"));

        assertThat(result.getFindings()).isEmpty();
        assertThat(lifeCycle(result).getConnectionCodeMachineSide()).contains("HSK63");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "<!ATTLIST CuttingTool model CDATA 'm>1'>|m>1",
                "<!ATTLIST CuttingTool a CDATA #IMPLIED model CDATA #FIXED 'x' station CDATA 'y'>|x y",
                "<!ATTLIST CuttingTool a CDATA #REQUIRED><!NOTATION n SYSTEM 'z'><!-- <!ATTLIST a b CDATA 'c'> -->|\"\""
            })
    void eachDefaultInADoctypeIsReported(String subset, String defaults) {
        ReadResult result = read("<!DOCTYPE CuttingTool [" + subset + "]>" + tool(STATUS));

        assertThat(result.getFindings()).allMatch(finding -> finding.getRuleId().equals("structure.unknown"));
        assertThat(String.join(
                        " ",
                        result.getFindings().stream()
                                .map(finding -> finding.getValue().orElseThrow())
                                .toList()))
                .isEqualTo(defaults);
        assertThat(result.getAssets()).isEqualTo(read(tool(STATUS)).getAssets());
    }
}
