package io.github.mtassets.testing.jqwik;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.GenericAsset;
import io.github.mtassets.model.file.FileArchetype;
import io.github.mtassets.model.file.FileAsset;
import io.github.mtassets.model.internal.shape.Composite;
import io.github.mtassets.model.material.RawMaterial;
import io.github.mtassets.model.parameter.ComponentConfigurationParameters;
import io.github.mtassets.model.part.Part;
import io.github.mtassets.model.part.PartArchetype;
import io.github.mtassets.model.physical.Fixture;
import io.github.mtassets.model.physical.Pallet;
import io.github.mtassets.model.physical.PlainPhysicalAsset;
import io.github.mtassets.model.process.ProcessArchetype;
import io.github.mtassets.model.process.ProcessAsset;
import io.github.mtassets.model.qif.QifDocumentWrapper;
import io.github.mtassets.model.task.Task;
import io.github.mtassets.model.task.TaskArchetype;
import io.github.mtassets.model.tool.CuttingTool;
import io.github.mtassets.model.tool.CuttingToolArchetype;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import net.jqwik.api.Arbitrary;

/**
 * jqwik generators of assets. A {@code @ForAll} parameter that is an asset or a document gets valid ones with no provider
 * method; on the module path that takes {@link GeneratedAssets}. A provider method chooses among the other generators:
 *
 * <pre>{@code
 * @Provide
 * Arbitrary<CuttingTool> wornOut() {
 *     return AssetArbitraries.cuttingToolsBreaking(RuleIds.LIFE_SPENT);
 * }
 * }</pre>
 *
 * <p>A <em>valid</em> asset has no error under the standard rules. It always has an id and a timestamp, and may have
 * fields that only some versions know. Between them, valid assets use every field, with text that is legal but awkward.
 * They shrink by dropping optional parts, and stay valid as they do. What a seed gives may change between releases.
 */
public final class AssetArbitraries {
    private static final int MOST_ASSETS = 5;

    private static final List<Recipe> RECIPES = List.of(
            new Recipe(CuttingTool.class, ToolRecipes::tool),
            new Recipe(CuttingToolArchetype.class, ToolRecipes::archetype),
            new Recipe(RawMaterial.class, ResourceRecipes::rawMaterial),
            new Recipe(FileAsset.class, ResourceRecipes::file),
            new Recipe(FileArchetype.class, ResourceRecipes::fileArchetype),
            new Recipe(QifDocumentWrapper.class, ResourceRecipes::qifDocumentWrapper),
            new Recipe(ComponentConfigurationParameters.class, ResourceRecipes::parameters),
            new Recipe(Pallet.class, ResourceRecipes::pallet),
            new Recipe(Fixture.class, ResourceRecipes::fixture),
            new Recipe(PlainPhysicalAsset.class, ResourceRecipes::plainPhysicalAsset),
            new Recipe(Part.class, c -> new WorkRecipes(c).part()),
            new Recipe(PartArchetype.class, c -> new WorkRecipes(c).partArchetype()),
            new Recipe(ProcessAsset.class, c -> new WorkRecipes(c).process()),
            new Recipe(ProcessArchetype.class, c -> new WorkRecipes(c).processArchetype()),
            new Recipe(Task.class, c -> new WorkRecipes(c).task()),
            new Recipe(TaskArchetype.class, c -> new WorkRecipes(c).taskArchetype()),
            new Recipe(GenericAsset.class, CommonRecipes::genericAsset));

    private record Recipe(Class<? extends Asset> type, Function<Choices, Asset> make) {}

    private AssetArbitraries() {}

    /** Returns valid assets of every type, generic ones included. */
    public static Arbitrary<Asset> assets() {
        return assets(Asset.class);
    }

    /** Returns valid assets of one class, or of the subclasses of an abstract one such as {@code PhysicalAsset}. */
    public static <A extends Asset> Arbitrary<A> assets(Class<A> type) {
        List<Recipe> recipes = RECIPES.stream()
                .filter(recipe -> type.isAssignableFrom(recipe.type()))
                .toList();
        return Chosen.arbitrary(c -> type.cast(c.pick(recipes).make().apply(c)));
    }

    /** Returns valid cutting tools. */
    public static Arbitrary<CuttingTool> cuttingTools() {
        return assets(CuttingTool.class);
    }

    /** Returns valid documents of the newest version, with a header and up to five assets whose ids and pots differ. */
    public static Arbitrary<AssetDocument> documents() {
        return Chosen.arbitrary(c -> CommonRecipes.document(
                c, c.upTo(MOST_ASSETS, () -> c.pick(RECIPES).make().apply(c))));
    }

    /**
     * Returns tools that break this rule and no other, {@code version.unsupported} aside.
     *
     * @throws IllegalArgumentException if the rule is not one of {@link #breakableRuleIds}
     */
    public static Arbitrary<CuttingTool> cuttingToolsBreaking(String ruleId) {
        return Chosen.arbitrary(Breaches.recipe(ruleId));
    }

    /** Returns the ids of the rules that {@link #cuttingToolsBreaking} takes, sorted: those that one tool can break. */
    public static List<String> breakableRuleIds() {
        return Breaches.ruleIds();
    }

    /** Returns these assets with attributes and elements of vendors' namespaces added, at any depth. Valid ones stay so. */
    public static <A extends Asset> Arbitrary<A> withVendorContent(Arbitrary<A> assets) {
        return altered(assets, Alterations::addVendorContent);
    }

    /** Returns these assets with text such as {@code NaN} in place of at least one number, time or flag. */
    public static <A extends Asset> Arbitrary<A> withMalformedValues(Arbitrary<A> assets) {
        return altered(assets, Alterations::addMalformedValues);
    }

    /**
     * Returns text that XML can carry but careless code cannot: markup characters, quotes, line breaks, tabs, pipes,
     * placeholders and characters beyond the Basic Multilingual Plane. It is never empty, and has no blank at either end.
     */
    public static Arbitrary<String> texts() {
        return Chosen.arbitrary(Values::text);
    }

    // An alteration gives an object of the class that it was given.
    @SuppressWarnings("unchecked")
    private static <A extends Asset> Arbitrary<A> altered(
            Arbitrary<A> assets, BiFunction<Choices, Composite, Composite> alteration) {
        return assets.flatMap(asset -> Chosen.arbitrary(c -> (A) alteration.apply(c, asset)));
    }
}
