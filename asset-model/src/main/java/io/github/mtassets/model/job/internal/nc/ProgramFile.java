package io.github.mtassets.model.job.internal.nc;

import io.github.mtassets.model.job.internal.nc.Mention.Kind;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one reading of a file has found. Only its {@link Listing} changes it. */
public final class ProgramFile {
    private final ProgramSource source;
    private final String extension;

    final List<Routine> routines = new ArrayList<>();
    final Set<Trait> traits = EnumSet.noneOf(Trait.class);
    final Map<String, List<BlockWord>> definitions = new HashMap<>();
    final Set<String> jumpTargets = new HashSet<>();
    final Map<String, StatedSize> sizes = new LinkedHashMap<>();

    /** The digits of each variable that is set once and for certain; empty for any other. */
    final Map<String, Optional<Constant>> variables = new HashMap<>();

    /** The first tool change that stands in a comment. */
    @Nullable
    Mention changeInComment;

    record Constant(String digits, long line) {}

    ProgramFile(ProgramSource source) {
        this.source = source;
        String name = source.name().toUpperCase(Locale.ROOT);
        this.extension = name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
    }

    public ProgramSource source() {
        return source;
    }

    boolean hasExtension(String... anyOf) {
        return Stream.of(anyOf).anyMatch(extension::equals);
    }

    public boolean hasJumps() {
        return !jumpTargets.isEmpty();
    }

    public boolean isJumpTarget(String label) {
        return jumpTargets.contains(label);
    }

    public List<StatedSize> sizes() {
        return List.copyOf(sizes.values());
    }

    public Optional<Mention> changeInComment() {
        return Optional.ofNullable(changeInComment);
    }

    /** Whether it has words, and no block of NC code, as a letter or a file's name has. */
    public boolean isProse() {
        return traits.contains(Trait.WORDS) && !traits.contains(Trait.CODE);
    }

    /** What a mention means once the whole file is known: a constant is its value, and a label is no call. */
    public Optional<Mention> settle(Mention mention) {
        String name = mention.targets().isEmpty() ? "" : mention.targets().get(0);
        if (mention.kind() == Kind.VARIABLE) {
            return variables
                    .getOrDefault(name, Optional.empty())
                    .filter(constant -> constant.line() <= mention.line())
                    .map(constant -> new Mention(Kind.T_WORD, constant.digits(), List.of(), mention.line()))
                    .or(() -> Optional.of(mention));
        }
        boolean isLabel = mention.kind() == Kind.SUBPROGRAM
                && name.equals(mention.text())
                && name.startsWith("N")
                && (isJumpTarget(name) || hasExtension("MIN", "SSB", "SUB"));
        return isLabel ? Optional.empty() : Optional.of(mention);
    }
}
