package io.github.mtassets.xml;

import io.github.mtassets.model.internal.text.Reading;

/**
 * How much input a reader takes. Sizes count bytes, or characters where the input is text already. Immutable; each
 * {@code with} method returns a copy, and throws {@link IllegalArgumentException} for a value out of range.
 */
public final class Limits {
    private static final int MIB = 1 << 20;

    /** Nodes are compared and written by recursion, which a thread's default stack must survive. */
    private static final int DEEPEST = 1024;

    private static final Limits DEFAULTS =
            new Limits(256L * MIB, 32L * MIB, 1_000_000, 256, Reading.DEFAULT_NUMBER_LENGTH, Reading.DEFAULT_EXPONENT);

    private final long maxDocumentSize;
    private final long maxAssetSize;
    private final int maxAssetNodes;
    private final int maxDepth;
    private final int maxNumberLength;
    private final int maxExponent;

    private Limits(
            long maxDocumentSize,
            long maxAssetSize,
            int maxAssetNodes,
            int maxDepth,
            int maxNumberLength,
            int maxExponent) {
        this.maxDocumentSize = maxDocumentSize;
        this.maxAssetSize = maxAssetSize;
        this.maxAssetNodes = maxAssetNodes;
        this.maxDepth = maxDepth;
        this.maxNumberLength = maxNumberLength;
        this.maxExponent = maxExponent;
    }

    /** Returns the limits that a reader starts with. */
    public static Limits defaults() {
        return DEFAULTS;
    }

    private static void require(long value, long least, long most) {
        if (value < least || value > most) {
            throw new IllegalArgumentException("The limit must be from " + least + " to " + most + ", not " + value);
        }
    }

    /** Returns the limit on the size of a document that is read whole: 256 MiB by default. Streaming has no such limit. */
    public long getMaxDocumentSize() {
        return maxDocumentSize;
    }

    /** Returns a copy with another {@link #getMaxDocumentSize}. */
    public Limits withMaxDocumentSize(long limit) {
        require(limit, 1, Long.MAX_VALUE);
        return new Limits(limit, maxAssetSize, maxAssetNodes, maxDepth, maxNumberLength, maxExponent);
    }

    /** Returns the limit on the size of one asset, or of any other part of a document: 32 MiB by default. */
    public long getMaxAssetSize() {
        return maxAssetSize;
    }

    /** Returns a copy with another {@link #getMaxAssetSize}. */
    public Limits withMaxAssetSize(long limit) {
        require(limit, 1, Long.MAX_VALUE);
        return new Limits(maxDocumentSize, limit, maxAssetNodes, maxDepth, maxNumberLength, maxExponent);
    }

    /** Returns the limit on how many elements, attributes and texts one asset may have: 1,000,000 by default. */
    public int getMaxAssetNodes() {
        return maxAssetNodes;
    }

    /** Returns a copy with another {@link #getMaxAssetNodes}. */
    public Limits withMaxAssetNodes(int limit) {
        require(limit, 1, Integer.MAX_VALUE);
        return new Limits(maxDocumentSize, maxAssetSize, limit, maxDepth, maxNumberLength, maxExponent);
    }

    /** Returns the limit on how deep elements may nest: 256 by default, and 1,024 at most. */
    public int getMaxDepth() {
        return maxDepth;
    }

    /** Returns a copy with another {@link #getMaxDepth}. */
    public Limits withMaxDepth(int limit) {
        require(limit, 1, DEEPEST);
        return new Limits(maxDocumentSize, maxAssetSize, maxAssetNodes, limit, maxNumberLength, maxExponent);
    }

    /** Returns the limit on the characters of a number: 100 by default, and at least 20. A longer one is malformed. */
    public int getMaxNumberLength() {
        return maxNumberLength;
    }

    /** Returns a copy with another {@link #getMaxNumberLength}. */
    public Limits withMaxNumberLength(int limit) {
        require(limit, 20, Integer.MAX_VALUE);
        return new Limits(maxDocumentSize, maxAssetSize, maxAssetNodes, maxDepth, limit, maxExponent);
    }

    /** Returns the limit on how far a number's exponent may be from zero: 400 by default, and from 20 to 1,000,000. Beyond it, the number is malformed. */
    public int getMaxExponent() {
        return maxExponent;
    }

    /** Returns a copy with another {@link #getMaxExponent}. */
    public Limits withMaxExponent(int limit) {
        require(limit, 20, 1_000_000);
        return new Limits(maxDocumentSize, maxAssetSize, maxAssetNodes, maxDepth, maxNumberLength, limit);
    }
}
