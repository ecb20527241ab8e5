package io.github.mtassets.model.report;

import io.github.mtassets.model.Asset;
import io.github.mtassets.model.AssetDocument;
import java.util.Collection;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/**
 * What reading gave: the assets, what was wrong with their text, and where each part stood. Immutable.
 *
 * <p>The findings are those of reading alone. Hand the result to the validator to have the standard's rules checked
 * too, each at its source line.
 */
public final class ReadResult {
    private final AssetDocument document;
    private final List<Finding> findings;
    private final Function<String, Optional<Position>> positions;

    private ReadResult(
            AssetDocument document, Collection<Finding> findings, Function<String, Optional<Position>> positions) {
        this.document = Objects.requireNonNull(document, "document");
        this.findings = List.copyOf(findings);
        this.positions = Objects.requireNonNull(positions, "positions");
    }

    /** Returns a result for assets that did not come from text. */
    public static ReadResult of(AssetDocument document, Collection<Finding> findings) {
        return new ReadResult(document, findings, path -> Optional.empty());
    }

    /** Returns a result whose {@link #getPosition} asks the given thread-safe function. */
    public static ReadResult of(
            AssetDocument document, Collection<Finding> findings, Function<String, Optional<Position>> positions) {
        return new ReadResult(document, findings, positions);
    }

    /** Returns the document. A bare asset comes as a {@linkplain AssetDocument#isBare bare} document. */
    public AssetDocument getDocument() {
        return document;
    }

    /** Returns all assets in document order, removed ones included. */
    public List<Asset> getAssets() {
        return document.getAssets();
    }

    /** Returns the assets of one class in document order, removed ones included. */
    public <A extends Asset> List<A> getAssets(Class<A> type) {
        return document.getAssets(type);
    }

    /**
     * Returns the one asset of a class, for input that is known to hold exactly one.
     *
     * @throws NoSuchElementException if there is none, or more than one
     */
    public <A extends Asset> A getOnlyAsset(Class<A> type) {
        List<A> assets = getAssets(type);
        if (assets.size() != 1) {
            throw new NoSuchElementException("Expected one " + type.getSimpleName() + " but found " + assets.size()
                    + " among the types "
                    + getAssets().stream().map(Asset::getAssetType).distinct().toList());
        }
        return assets.get(0);
    }

    /** Returns what was wrong with the text, in source order. */
    public List<Finding> getFindings() {
        return findings;
    }

    /**
     * Returns where the part at a {@linkplain Finding#getPath path} stood, or else the nearest part around it. Empty
     * if the assets did not come from text.
     */
    public Optional<Position> getPosition(String path) {
        return positions.apply(path);
    }

    @Override
    public String toString() {
        return "ReadResult{assets=" + getAssets().size() + ", findings=" + findings + "}";
    }
}
