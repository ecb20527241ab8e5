package io.github.mtassets.validation;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.ModelElement;
import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.internal.text.XmlNames;
import io.github.mtassets.model.report.Finding;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.model.report.Report;
import io.github.mtassets.model.report.Severity;
import io.github.mtassets.validation.internal.rules.Inspection;
import io.github.mtassets.validation.internal.rules.RuleSettings;
import io.github.mtassets.validation.internal.rules.ShopRule;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Checks assets against the rules of the standard and reports everything that it finds. Immutable and thread-safe;
 * each {@code with} method returns a changed copy.
 *
 * <pre>{@code
 * Report report = AssetValidator.standard()
 *         .withMagazineSize(60)
 *         .without(RuleIds.LIFE_WARNING_LEVEL)
 *         .validate(readResult);
 * }</pre>
 */
public final class AssetValidator {
    private static final AssetValidator STANDARD = new AssetValidator(RuleSettings.DEFAULT, byId(Rule.values()));

    private final RuleSettings settings;

    /** The rules that are on. */
    private final Map<String, Rule> rules;

    private AssetValidator(RuleSettings settings, Map<String, Rule> rules) {
        this.settings = settings;
        this.rules = rules;
    }

    private static Map<String, Rule> byId(List<Rule> rules) {
        Map<String, Rule> byId = new LinkedHashMap<>();
        rules.forEach(rule -> byId.put(rule.getId(), rule));
        return byId;
    }

    /**
     * Returns a validator with every rule at its default severity. It takes the version that a document declares, or
     * else the newest, and knows no magazine's size.
     */
    public static AssetValidator standard() {
        return STANDARD;
    }

    /**
     * Returns a validator that checks against this version, whatever a document declares. What the version lacks is
     * then {@code version.unsupported}.
     */
    public AssetValidator withVersion(SchemaVersion version) {
        return new AssetValidator(settings.withVersion(Objects.requireNonNull(version, "version")), rules);
    }

    /**
     * Returns a validator for which every magazine has pots 1 to {@code size} in a ring, so that spans roll over its
     * ends. A size given for a holder or a device goes before this one.
     *
     * @throws IllegalArgumentException if the size is below 1
     */
    public AssetValidator withMagazineSize(int size) {
        return new AssetValidator(settings.withMagazineSize(null, null, size), rules);
    }

    /**
     * Like {@link #withMagazineSize(int)}, for the magazines of one device.
     *
     * @throws IllegalArgumentException if the size is below 1
     */
    public AssetValidator withMagazineSize(String deviceUuid, int size) {
        Objects.requireNonNull(deviceUuid, "deviceUuid");
        return new AssetValidator(settings.withMagazineSize(deviceUuid, null, size), rules);
    }

    /**
     * Like {@link #withMagazineSize(int)}, for one holder. Such a size also counts the stations of a turret.
     *
     * @param deviceUuid the device, or null for a holder of this name on any device or none
     * @param holder the name in a location's {@code toolMagazine}, {@code turret}, {@code toolRack}, {@code toolBar} or
     *     {@code automaticToolChanger}
     * @throws IllegalArgumentException if the size is below 1
     */
    public AssetValidator withMagazineSize(@Nullable String deviceUuid, String holder, int size) {
        Objects.requireNonNull(holder, "holder");
        return new AssetValidator(settings.withMagazineSize(deviceUuid, holder, size), rules);
    }

    /**
     * Returns a validator that leaves out the findings of a rule, be it one of reading or a shop's own.
     *
     * @throws IllegalArgumentException if there is no such rule
     */
    public AssetValidator without(String ruleId) {
        requireKnown(ruleId);
        Map<String, Rule> fewer = new LinkedHashMap<>(rules);
        fewer.remove(ruleId);
        return new AssetValidator(settings, fewer);
    }

    /**
     * Returns a validator that reports a rule at this severity, even if it was turned off before.
     *
     * @throws IllegalArgumentException if there is no such rule
     */
    public AssetValidator withSeverity(String ruleId, Severity severity) {
        requireKnown(ruleId);
        return with(settings, ruleId, severity);
    }

    /**
     * Returns a validator that also applies a shop's own rule to every object of a class: an asset such as
     * {@code CuttingTool}, a part of one such as {@code Life}, or the document.
     *
     * @param ruleId the id for its findings, such as {@code shop.max-diameter}
     * @param check gives the message for an object that breaks the rule, and otherwise nothing. It must be as
     *     thread-safe as the validator's use demands, and what it throws reaches the caller of {@code validate}.
     * @throws IllegalArgumentException if the id is taken, empty or holds spaces
     */
    public <E extends ModelElement> AssetValidator withRule(
            String ruleId, Severity severity, Class<E> type, Function<? super E, Optional<String>> check) {
        if (!XmlNames.isNmtoken(ruleId)) {
            throw new IllegalArgumentException(Text.quote(ruleId) + " is not a rule id such as shop.max-diameter");
        }
        if (isKnown(ruleId)) {
            throw new IllegalArgumentException("There is already a rule " + Text.quote(ruleId));
        }
        return with(settings.withShopRule(new ShopRule<>(ruleId, severity, type, check)), ruleId, severity);
    }

    /**
     * Like {@link #withRule(String, Severity, Class, Function)}, for something that must be true of every object.
     *
     * @param otherwise the message for an object of which it is not true
     * @throws IllegalArgumentException if the id is taken, empty or holds spaces
     */
    public <E extends ModelElement> AssetValidator withRequirement(
            String ruleId, Severity severity, Class<E> type, Predicate<? super E> mustBeTrue, String otherwise) {
        Objects.requireNonNull(mustBeTrue, "mustBeTrue");
        Optional<String> complaint = Optional.of(otherwise);
        return withRule(ruleId, severity, type, element -> mustBeTrue.test(element) ? Optional.empty() : complaint);
    }

    /**
     * Does what {@link #withRequirement} does.
     *
     * @deprecated This name does not say that true means valid.
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public <E extends ModelElement> AssetValidator withRule(
            String ruleId, Severity severity, Class<E> type, Predicate<? super E> mustBeTrue, String otherwise) {
        return withRequirement(ruleId, severity, type, mustBeTrue, otherwise);
    }

    /** Returns the rules that are on, a shop's own included, with the severities that this validator gives them. */
    public List<Rule> getRules() {
        return List.copyOf(rules.values());
    }

    /**
     * Checks one asset as a bare one, which needs no id, timestamp or device. Paths start at the asset, as in
     * {@code lifeCycle.location.value}.
     */
    public Report validate(Asset asset) {
        return validateElement(asset);
    }

    Report validateElement(ModelElement element) {
        return report(Inspection.ofElement(element, settings));
    }

    /**
     * Checks bare assets, each alone and all against one another, as for two tools in one pot. Paths start at the
     * collection, as in {@code [3].lifeCycle.location}.
     */
    public Report validate(Collection<? extends Asset> assets) {
        return report(Inspection.ofElements(List.copyOf(assets), settings));
    }

    /** Checks a document: its header, each asset, and the assets against one another. Findings come asset by asset. */
    public Report validate(AssetDocument document) {
        return validateElement(document);
    }

    /** Checks what was read. The report holds the findings of reading too, and all have their position, in source order. */
    public Report validate(ReadResult result) {
        return report(Inspection.ofReadResult(result, settings));
    }

    private Report report(List<Finding> findings) {
        List<Finding> kept = new ArrayList<>(findings.size());
        for (Finding finding : findings) {
            Rule rule = rules.get(finding.getRuleId());
            if (rule != null && rule.getSeverity() != finding.getSeverity()) {
                kept.add(finding.toBuilder().severity(rule.getSeverity()).build());
            } else if (rule != null || !isKnown(finding.getRuleId())) {
                // A ReadResult may bring findings of rules that are not ours.
                kept.add(finding);
            }
        }
        return Report.of(kept);
    }

    private AssetValidator with(RuleSettings changed, String ruleId, Severity severity) {
        Objects.requireNonNull(severity, "severity");
        String clause = Rule.find(ruleId).flatMap(Rule::getClause).orElse(null);
        Map<String, Rule> more = new LinkedHashMap<>(rules);
        more.put(ruleId, new Rule(ruleId, severity, clause));
        return new AssetValidator(changed, more);
    }

    private boolean isKnown(String ruleId) {
        return STANDARD.rules.containsKey(ruleId)
                || settings.shopRules().stream().anyMatch(rule -> rule.id().equals(ruleId));
    }

    private void requireKnown(String ruleId) {
        if (!isKnown(Objects.requireNonNull(ruleId, "ruleId"))) {
            throw new IllegalArgumentException(
                    "There is no rule " + Text.quote(ruleId) + "; RuleIds has the ids, such as life.spent");
        }
    }
}
