package io.github.mtassets.testing.jqwik;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.GenericAsset;
import io.github.mtassets.model.Header;
import io.github.mtassets.model.SchemaVersion;
import io.github.mtassets.model.configuration.AssetRelationship;
import io.github.mtassets.model.configuration.ComponentRelationship;
import io.github.mtassets.model.configuration.Configuration;
import io.github.mtassets.model.configuration.Criticality;
import io.github.mtassets.model.configuration.DeviceRelationship;
import io.github.mtassets.model.configuration.DeviceRole;
import io.github.mtassets.model.configuration.Relationship;
import io.github.mtassets.model.configuration.RelationshipType;
import io.github.mtassets.model.node.ElementNode;
import io.github.mtassets.model.node.Extensions;
import java.math.BigInteger;
import java.util.List;
import javax.xml.namespace.QName;

/** Recipes for what all assets have, and for documents. */
final class CommonRecipes {
    private CommonRecipes() {}

    /** Sets every common field that a generic asset has too. */
    static <B extends Asset.Builder<B>> B attributes(Choices c, B asset) {
        return asset.assetId(c.rarely(() -> Values.text(c), () -> "A") + "." + Values.id(c))
                .timestamp(Values.time(c))
                .deviceUuid(c.usually(() -> Values.deviceUuid(c)))
                .removed(c.rarely(() -> true, () -> false))
                .hash(c.rarely(() -> "q+/" + c.below(1_000_000) + "="))
                .serialNumber(c.maybe(() -> Values.text(c)))
                .manufacturers(Values.manufacturers(c))
                .model(Values.optionalText(c))
                .station(Values.optionalText(c))
                .description(c.maybe(() -> MarkupRecipes.description(c)));
    }

    static <B extends Asset.Builder<B>> B common(Choices c, B asset) {
        return attributes(c, asset).configuration(c.rarely(() -> configuration(c)));
    }

    static GenericAsset genericAsset(Choices c) {
        QName name = c.flag() ? new QName("urn:example:vendor", "Probe", "x") : new QName(c.pick("Gauge", "Gripper"));
        return attributes(c, GenericAsset.builder().name(name).content(c.usually(() -> MarkupRecipes.content(c))))
                .build();
    }

    static AssetDocument document(Choices c, List<Asset> assets) {
        Header header = Header.builder()
                .creationTime(Values.time(c))
                .sender(Values.text(c))
                .instanceId(c.rarely(
                        () -> BigInteger.TWO.pow(64).subtract(BigInteger.valueOf(c.between(2, 9))),
                        () -> BigInteger.valueOf(c.between(1, 2_000_000_000))))
                .version("2.7.0." + c.below(20))
                .deviceModelChangeTime(c.usually(() -> Values.time(c)))
                .assetBufferSize(c.rarely(() -> 4_294_967_294L, () -> 1024L))
                .assetCount((long) c.between(assets.size(), 1024))
                .testIndicator(c.maybe(c::flag))
                .validation(c.rarely(c::flag))
                .text(c.rarely(() -> Values.text(c)))
                .build();
        return AssetDocument.builder()
                .schemaVersion(SchemaVersion.newest())
                .header(header)
                .assets(assets)
                .build();
    }

    private static Configuration configuration(Choices c) {
        ElementNode origin = ElementNode.builder(new QName("CoordinateSystem"))
                .attribute("id", Values.id(c))
                .attribute("type", "OBJECT")
                .addElement(ElementNode.of(new QName("Origin"), "0 10 2.5"))
                .build();
        ElementNode systems = ElementNode.builder(new QName("CoordinateSystems"))
                .addElement(origin)
                .build();
        return Configuration.builder()
                .relationships(c.oneTo(3, () -> relationship(c)))
                .extensions(
                        Extensions.builder().elements(c.upTo(1, () -> systems)).build())
                .build();
    }

    private static Relationship relationship(Choices c) {
        return switch (c.below(3)) {
            case 0 ->
                related(c, AssetRelationship.builder())
                        .assetIdRef(Values.text(c))
                        .assetType(c.pick("CuttingTool", "Fixture"))
                        .href(c.maybe(() -> Values.url(c)))
                        .build();
            case 1 ->
                related(c, DeviceRelationship.builder())
                        .deviceUuidRef(Values.deviceUuid(c))
                        .role(c.maybe(() -> c.pick(DeviceRole.values())))
                        .href(c.maybe(() -> Values.url(c)))
                        .build();
            default ->
                related(c, ComponentRelationship.builder()).idRef(Values.id(c)).build();
        };
    }

    private static <B extends Relationship.Builder<B>> B related(Choices c, B relationship) {
        return relationship
                .id(Values.id(c))
                .name(Values.optionalText(c))
                .type(c.pick(RelationshipType.values()))
                .criticality(c.maybe(() -> c.pick(Criticality.values())));
    }
}
