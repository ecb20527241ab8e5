package io.github.mtassets.model.job;

import static io.github.mtassets.model.job.Jobs.need;
import static io.github.mtassets.model.job.Jobs.needs;
import static io.github.mtassets.model.job.Jobs.tools;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

class ToolNeedTest {
    @Test
    void everyPartOfANeedTellsItFromAnother() {
        String all = "1, 2, 1=2, 1=3, 1*2, 1/2, 1 D2, 1 S2";

        assertThat(needs(all)).isEqualTo(needs(all)).doesNotHaveDuplicates();
        assertThat(needs(all)).allSatisfy(one -> assertThat(needs(all)).containsOnlyOnce(one));
        assertThat(need("1")).hasSameHashCodeAs(need("T01")).doesNotHaveSameHashCodeAs(need("2"));
        assertThat(need("1")).isNotEqualTo("1");
    }

    @Test
    void givesBackWhatWasStated() {
        ToolNeed need = need("1*2.5/3 D6 S900");

        assertThat(need.getDiameter()).contains(new BigDecimal("6"));
        assertThat(need.getSpindleSpeed()).contains(new BigDecimal("900"));
        assertThat(need.isMinutesComplete()).isTrue();
        assertThat(need("1=9").withMinutesPerPart(BigDecimal.ONE).getMinutes()).isEmpty();
        assertThat(need("1").getDiameter()).isEmpty();
        assertThat(need("1").isMinutesComplete()).isFalse();
    }

    @Test
    void refusesWhatMakesNoSense() {
        BigDecimal negative = BigDecimal.ONE.negate();

        assertThatIllegalArgumentException().isThrownBy(() -> need("1").withMinutes(negative));
        assertThatIllegalArgumentException().isThrownBy(() -> need("1").withMinutesPerPart(negative));
        assertThatIllegalArgumentException().isThrownBy(() -> need("1 D0"));
        assertThatIllegalArgumentException().isThrownBy(() -> need("1 S0"));
    }

    @Test
    void tableAndProgramSayWhatTheyHold() {
        assertThat(ToolTable.of(tools("T1, T2"))).hasToString("ToolTable{tools=2}");
        assertThat(NcProgram.parse("T1 M6\nT=\"A\" M6")).hasToString("NcProgram[T1, \"A\"]");
    }
}
