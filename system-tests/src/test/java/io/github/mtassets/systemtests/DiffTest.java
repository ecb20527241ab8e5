package io.github.mtassets.systemtests;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.diff.AssetChange;
import io.github.mtassets.model.diff.AssetDiff;
import io.github.mtassets.model.internal.shape.Composite;
import io.github.mtassets.model.internal.shape.Composites;
import io.github.mtassets.model.internal.shape.Kind;
import io.github.mtassets.model.internal.shape.Malformed;
import io.github.mtassets.model.internal.shape.Member;
import io.github.mtassets.model.internal.shape.Types;
import io.github.mtassets.testing.internal.Trees;
import io.github.mtassets.testing.jqwik.AssetArbitraries;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import net.jqwik.api.Tuple.Tuple2;
import net.jqwik.api.statistics.Statistics;

class DiffTest extends GeneratedInput {
    /** An asset and a near copy of it, which may be equal although it is not the same. */
    @Provide
    Arbitrary<Tuple2<Asset, Asset>> pairs() {
        return anything().flatMap(asset -> {
            Arbitrary<Asset> same = Arbitraries.just(asset);
            return Arbitraries.oneOf(
                            Damage.to(same),
                            AssetArbitraries.withVendorContent(same),
                            AssetArbitraries.withMalformedValues(same),
                            Arbitraries.just((Asset) Trees.map(asset, DiffTest::reverseLists)),
                            Arbitraries.just((Asset) Trees.map(asset, DiffTest::padNumbers)),
                            valid())
                    .map(other -> Tuple.of(asset, other));
        });
    }

    private static Composite reverseLists(Composite part) {
        return changeSlots(part, (member, slot) -> {
            if (!member.isList()) {
                return slot;
            }
            List<Object> reversed = new ArrayList<>((List<?>) slot);
            Collections.reverse(reversed);
            return List.copyOf(reversed);
        });
    }

    private static Composite padNumbers(Composite part) {
        return changeSlots(part, (member, slot) -> {
            if (member.kind() != Kind.DECIMAL || slot instanceof Malformed) {
                return slot;
            }
            BigDecimal number = Types.DECIMAL.unpack(slot);
            return Types.DECIMAL.pack(number.setScale(number.scale() + 9));
        });
    }

    private static Composite changeSlots(Composite part, BiFunction<Member, Object, Object> change) {
        Composite changed = part;
        for (Member member : Composites.shape(part).members()) {
            Object slot = Composites.slots(part)[member.index()];
            if (slot != null) {
                changed = Composites.with(changed, member, change.apply(member, slot));
            }
        }
        return changed;
    }

    @Property(seed = "41", tries = 1500)
    void theDiffIsEmptyExactlyForEqualAssets(@ForAll("pairs") Tuple2<Asset, Asset> pair) {
        boolean equal = pair.get1().equals(pair.get2());
        Statistics.collect(equal);
        Statistics.coverage(share -> {
            share.check(true).percentage(percent -> percent > 15);
            share.check(false).percentage(percent -> percent > 50);
        });

        assertThat(AssetDiff.between(pair.get1(), pair.get2()).isEmpty()).isEqualTo(equal);
        assertThat(AssetDiff.between(pair.get2(), pair.get1()).isEmpty()).isEqualTo(equal);
        if (equal) {
            assertThat(pair.get1()).hasSameHashCodeAs(pair.get2());
        }
    }

    @Property(seed = "42")
    void theOrderOfAssetsIsNoChangeButALostOneIs(@ForAll("documents") AssetDocument document) {
        List<Asset> assets = new ArrayList<>(document.getAssets());
        Collections.reverse(assets);
        AssetDocument reversed = AssetDocument.builder().assets(assets).build();

        assertThat(AssetDiff.between(document, reversed).getChanges()).isEmpty();
        assertThat(AssetDiff.between(document, AssetDocument.builder().build()).getChanges())
                .extracting(AssetChange::getAssetId)
                .isEqualTo(document.getAssets().stream().map(Asset::getAssetId).toList());
    }
}
