package io.github.mtassets.agent.internal.observation;

import io.github.mtassets.model.node.ElementNode;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;

/** Reads what stands in the brackets of a path: a test of an element's own attributes. */
final class PathCondition {
    private static final int DEEPEST = 32;

    private final PathTokens tokens;
    private int depth;

    private PathCondition(PathTokens tokens) {
        this.tokens = tokens;
    }

    static Predicate<ElementNode> read(PathTokens tokens) {
        return new PathCondition(tokens).anyOf();
    }

    private Predicate<ElementNode> anyOf() {
        Predicate<ElementNode> test = allOf();
        while (tokens.accept("or")) {
            test = test.or(allOf());
        }
        return test;
    }

    private Predicate<ElementNode> allOf() {
        Predicate<ElementNode> test = single();
        while (tokens.accept("and")) {
            test = test.and(single());
        }
        return test;
    }

    private Predicate<ElementNode> single() {
        if (tokens.accept("not")) {
            return group().negate();
        }
        if (tokens.accept("contains")) {
            return call(String::contains);
        }
        if (tokens.accept("starts-with")) {
            return call(String::startsWith);
        }
        return tokens.peek().equals("(") ? group() : comparison();
    }

    private Predicate<ElementNode> group() {
        if (++depth > DEEPEST) {
            throw tokens.unexpected();
        }
        tokens.expect("(");
        Predicate<ElementNode> test = anyOf();
        tokens.expect(")");
        depth--;
        return test;
    }

    /** In XPath, a function takes a missing attribute as empty. */
    private Predicate<ElementNode> call(BiPredicate<String, String> function) {
        tokens.expect("(");
        Function<ElementNode, Optional<String>> first = value();
        tokens.expect(",");
        Function<ElementNode, Optional<String>> second = value();
        tokens.expect(")");
        return element -> function.test(
                first.apply(element).orElse(""), second.apply(element).orElse(""));
    }

    /** In XPath, a missing attribute is neither equal nor unequal to anything. */
    private Predicate<ElementNode> comparison() {
        boolean attribute = tokens.peek().startsWith("@");
        Function<ElementNode, Optional<String>> left = value();
        boolean equal = tokens.accept("=");
        if (!equal && !tokens.accept("!=")) {
            if (!attribute) {
                throw tokens.unexpected();
            }
            return element -> left.apply(element).isPresent();
        }
        Function<ElementNode, Optional<String>> right = value();
        return element -> left.apply(element)
                .flatMap(one -> right.apply(element).map(other -> one.equals(other) == equal))
                .orElse(false);
    }

    private Function<ElementNode, Optional<String>> value() {
        String token = tokens.peek();
        if (token.length() < 2 || "@'\"".indexOf(token.charAt(0)) < 0) {
            throw tokens.unexpected();
        }
        tokens.take();
        if (token.startsWith("@")) {
            String name = token.substring(1);
            return element -> element.getAttribute(name);
        }
        Optional<String> literal = Optional.of(token.substring(1, token.length() - 1));
        return element -> literal;
    }
}
