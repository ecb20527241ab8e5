package io.github.mtassets.testing.junit;

import io.github.mtassets.json.AssetJson;
import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.model.report.ReadResult;
import io.github.mtassets.xml.AssetReadException;
import io.github.mtassets.xml.AssetReader;
import io.github.mtassets.xml.AssetXml;
import io.github.mtassets.xml.internal.io.TextFormat;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.reflect.Parameter;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.extension.ParameterResolver;

/** Does what {@link AssetResource} describes. */
final class AssetResourceResolver implements ParameterResolver {
    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.isAnnotated(AssetResource.class);
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return resolve(parameter.findAnnotation(AssetResource.class).orElseThrow(), parameter.getParameter());
    }

    static Object resolve(AssetResource resource, Parameter parameter) {
        try {
            byte[] bytes = Resources.load(parameter.getDeclaringExecutable().getDeclaringClass(), resource.value());
            AssetReader reader = TextFormat.of(bytes) == TextFormat.JSON ? AssetJson.reader() : AssetXml.reader();
            return select(reader.read(new ByteArrayInputStream(bytes)), resource.assetId(), parameter);
        } catch (IOException | AssetReadException | IllegalArgumentException e) {
            throw new ParameterResolutionException(
                    "@AssetResource(" + Text.quote(resource.value()) + "): " + e.getMessage(), e);
        }
    }

    private static Object select(ReadResult read, String assetId, Parameter parameter) {
        Class<?> type = parameter.getType();
        if (Asset.class.isAssignableFrom(type)) {
            return only(read, type.asSubclass(Asset.class), assetId);
        }
        if (!assetId.isEmpty()) {
            throw new IllegalArgumentException(
                    "An assetId picks one asset, but the parameter is a " + type.getSimpleName());
        }
        if (type == ReadResult.class) {
            return read;
        }
        if (type == AssetDocument.class) {
            return read.getDocument();
        }
        if (type == List.class && parameter.getParameterizedType() instanceof ParameterizedType list) {
            Type item = list.getActualTypeArguments()[0];
            Type bound = item instanceof WildcardType wildcard ? wildcard.getUpperBounds()[0] : item;
            if (bound instanceof Class<?> itemType && Asset.class.isAssignableFrom(itemType)) {
                return read.getAssets(itemType.asSubclass(Asset.class));
            }
        }
        throw new IllegalArgumentException(
                "The parameter must be a ReadResult, an AssetDocument, an asset or a List of assets, not "
                        + parameter.getParameterizedType().getTypeName());
    }

    private static Asset only(ReadResult read, Class<? extends Asset> type, String assetId) {
        List<? extends Asset> matches = read.getAssets(type).stream()
                .filter(asset -> assetId.isEmpty() || asset.getAssetId().equals(Optional.of(assetId)))
                .toList();
        if (matches.size() != 1) {
            List<String> first = read.getAssets().stream()
                    .limit(10)
                    .map(asset -> asset.getAssetType() + " "
                            + Text.quote(asset.getAssetId().orElse("")))
                    .toList();
            throw new IllegalArgumentException("Expected one " + type.getSimpleName()
                    + (assetId.isEmpty() ? "" : " with the assetId " + Text.quote(assetId)) + " but found "
                    + matches.size()
                    + " among " + first + (read.getAssets().size() > first.size() ? " and more" : "")
                    + (matches.size() > 1 && assetId.isEmpty() ? "; pick one by assetId, or take a List" : ""));
        }
        return matches.get(0);
    }
}
