package io.github.mtassets.testing.jqwik;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.validation.AssetValidator;
import io.github.mtassets.validation.RuleIds;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Shrinkable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GeneratorValidityTest {
    private static final AssetValidator VALIDATOR = AssetValidator.standard().without(RuleIds.VERSION_UNSUPPORTED);

    /** A definition is a field of a tool, so some valid tools have one. */
    private static final AssetValidator WITH_DEFINITIONS = VALIDATOR.without("tool.definition-deprecated");

    @Property(seed = "5", tries = 1000)
    void assetsAreValid(@ForAll("assets") Asset asset) {
        assertThat(WITH_DEFINITIONS.validate(asset).getFindings()).isEmpty();
    }

    @Property(seed = "6", tries = 400)
    void documentsAreValid(@ForAll("documents") AssetDocument document) {
        assertThat(WITH_DEFINITIONS.validate(document).getFindings()).isEmpty();
    }

    static List<String> ruleIds() {
        return AssetArbitraries.breakableRuleIds();
    }

    @ParameterizedTest
    @MethodSource("ruleIds")
    void aBrokenToolBreaksOnlyTheChosenRule(String ruleId) {
        AssetArbitraries.cuttingToolsBreaking(ruleId).generator(1).stream(new Random(7))
                .limit(40)
                .map(Shrinkable::value)
                .forEach(tool -> assertThat(VALIDATOR.validate(tool).getFindings())
                        .as("%s", tool)
                        .extracting(Finding::getRuleId)
                        .containsOnly(ruleId));
    }

    @Test
    void aRuleThatOneToolCannotBreakIsRefused() {
        assertThatThrownBy(() -> AssetArbitraries.cuttingToolsBreaking("location.collision"))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll("location.collision", "status.new-conflict");
    }

    @Provide
    Arbitrary<Asset> assets() {
        Arbitrary<Asset> plain = Arbitraries.oneOf(AssetArbitraries.assets(), AssetArbitraries.cuttingTools());
        return Arbitraries.oneOf(plain, AssetArbitraries.withVendorContent(plain));
    }

    @Provide
    Arbitrary<AssetDocument> documents() {
        return AssetArbitraries.documents();
    }
}
