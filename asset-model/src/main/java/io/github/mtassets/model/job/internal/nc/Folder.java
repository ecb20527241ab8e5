package io.github.mtassets.model.job.internal.nc;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds called programs among the files of one folder. A call is only ever matched to them, and never taken as a path. */
public final class Folder {
    private static final Pattern BACKUP = Pattern.compile("(?i)\\..*|.*(~|\\.(BAK|OLD|ORIG|TMP))");

    private final Set<Path> files = new TreeSet<>();
    private final Charset encoding;
    private final Map<String, List<Path>> byFileName = new HashMap<>();
    private @Nullable Map<String, List<Path>> byTitle;

    private Folder(Path folder, List<ProgramFile> given) throws IOException {
        this.encoding = given.get(0).source().encoding();
        Set<String> own = given.stream().map(file -> file.source().name()).collect(Collectors.toSet());
        try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder, Files::isRegularFile)) {
            for (Path file : listing) {
                String name = String.valueOf(file.getFileName());
                if (!own.contains(name) && !BACKUP.matcher(name).matches()) {
                    files.add(file);
                }
            }
        }
        files.forEach(file -> add(byFileName, Routine.key(String.valueOf(file.getFileName())), file));
    }

    /** The files that answer to a call of those at hand, or to one of their own. */
    public static List<ProgramFile> read(Path path, List<ProgramFile> given, List<ProgramFile> shelved)
            throws IOException {
        Folder folder = new Folder(path, given);
        Set<String> settled = new HashSet<>();
        given.stream().skip(1).forEach(file -> settled.addAll(names(file)));
        shelved.forEach(file -> settled.addAll(names(file)));
        Deque<ProgramFile> callers = new ArrayDeque<>(given);
        callers.addAll(shelved);
        Set<Path> tried = new HashSet<>();
        List<ProgramFile> found = new ArrayList<>();
        while (!callers.isEmpty()) {
            for (String name : calledBy(callers.remove())) {
                for (Path file : settled.add(name) ? folder.answeringTo(name) : List.<Path>of()) {
                    Optional<ProgramFile> program = tried.add(file) ? folder.program(file) : Optional.empty();
                    program.ifPresent(found::add);
                    program.ifPresent(callers::add);
                }
            }
        }
        return found;
    }

    private static List<String> names(ProgramFile file) {
        return file.routines.stream()
                .flatMap(routine -> routine.entries().keySet().stream())
                .toList();
    }

    private static List<String> calledBy(ProgramFile file) {
        return file.routines.stream()
                .flatMap(routine -> routine.mentions().stream())
                .filter(mention -> mention.kind() == Mention.Kind.SUBPROGRAM)
                .flatMap(call -> call.targets().stream())
                .toList();
    }

    private List<Path> answeringTo(String name) throws IOException {
        List<Path> named = byFileName.get(name);
        return named != null ? named : byTitle().getOrDefault(name, List.of());
    }

    /** A long file is run from outside the control's memory, where only its file's name finds it. */
    private Map<String, List<Path>> byTitle() throws IOException {
        if (byTitle == null) {
            Map<String, List<Path>> titles = new HashMap<>();
            for (Path file : files) {
                if (Files.size(file) <= ProgramSource.MOST_HELD) {
                    program(file).ifPresent(program -> names(program).forEach(name -> add(titles, name, file)));
                }
            }
            byTitle = titles;
        }
        return byTitle;
    }

    /** Empty for a drawing or a setup sheet, and for what cannot be read: its call then stays one that is not at hand. */
    private Optional<ProgramFile> program(Path file) {
        try {
            return Optional.of(Listing.read(ProgramSource.of(file, encoding))).filter(program -> !program.isProse());
        } catch (IOException noProgram) {
            return Optional.empty();
        }
    }

    private static void add(Map<String, List<Path>> index, String name, Path file) {
        index.computeIfAbsent(name, unused -> new ArrayList<>()).add(file);
    }
}
