package org.earshot.store;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.earshot.option.Arguments;
import org.earshot.option.FileArgument;
import org.earshot.option.FileKind;
import org.earshot.option.Option;
import org.earshot.option.ValueType;
import org.earshot.problem.InputException;
import org.earshot.work.Hashes;
import org.jspecify.annotations.Nullable;

/** The user's files: it turns what was typed into file arguments, and finds a used file again by its hash. */
public final class LocalFiles {
    private record Used(Path file, String hash, long size, long modified) {
        boolean unchanged() {
            return file.toFile().length() == size && file.toFile().lastModified() == modified;
        }
    }

    private final Consumer<String> warn;
    private final Map<String, Path> offeredByPlace = new ConcurrentHashMap<>();
    private final Map<String, Used> usedByPlace = new ConcurrentHashMap<>();
    private final Map<String, Used> usedByHash = new ConcurrentHashMap<>();

    public LocalFiles(Consumer<String> warn) {
        this.warn = warn;
    }

    public static boolean takesFolders(Option<?> option) {
        return option.type() instanceof ValueType.File file
                && (file.kind() == FileKind.HRTF || file.kind() == FileKind.AUDIO)
                && option.is(Option.Trait.MANY);
    }

    /** The arguments that were typed for each option, with the files found. They are not checked yet. */
    public Arguments arguments(List<Option<?>> options, Function<Option<?>, List<String>> typed) {
        Map<String, List<String>> values = new TreeMap<>();
        Map<String, List<FileArgument>> found = new TreeMap<>();
        for (Option<?> option : options) {
            for (String text : typed.apply(option)) {
                if (option.type() instanceof ValueType.File file && !file.isWord(text)) {
                    found.computeIfAbsent(option.name(), name -> new ArrayList<>())
                            .addAll(offer(option, text));
                } else {
                    values.computeIfAbsent(option.name(), name -> new ArrayList<>())
                            .add(text);
                }
            }
        }
        return new Arguments(values, found);
    }

    /** The files that a path, a folder or a pattern stands for. */
    private List<FileArgument> offer(Option<?> option, String typed) {
        String place = FileSearch.withSlashes(typed);
        if (typed.isEmpty()) {
            throw option.refuse("takes a file, not an empty name");
        }
        if (FilePattern.isPattern(place) && !new File(typed).exists()) {
            return matching(option, place);
        }
        Path path = FileProblems.path(typed);
        if (Files.isDirectory(path)) {
            return inFolder(option, place.endsWith("/") ? place : place + "/");
        }
        if (!Files.exists(path)) {
            throw option.refuse("names " + typed + ", but there is no such file" + alternatives(option));
        }
        return List.of(offer(place, Files.isRegularFile(path) ? path : spool(path), null, false));
    }

    public FileArgument offer(String place, Path file, @Nullable String participant, boolean searched) {
        offeredByPlace.put(place, file);
        return new FileArgument(place, participant, searched, () -> use(place, file));
    }

    /** A file that has changed is refused, because what is made from it would be cached under its old hash. */
    public Path path(String hash) {
        Used used = Objects.requireNonNull(usedByHash.get(hash), hash);
        if (!used.unchanged()) {
            throw new InputException("the file changed while it was in use; run the command again");
        }
        return used.file;
    }

    /** Whether {@link #path} would give a file. */
    public boolean holds(String hash) {
        Used used = usedByHash.get(hash);
        return used != null && used.unchanged();
    }

    public Path pathOf(FileArgument argument) {
        return Objects.requireNonNull(offeredByPlace.get(argument.place()), argument.place());
    }

    public Optional<String> hashIfUsed(FileArgument argument) {
        return Optional.ofNullable(usedByPlace.get(argument.place())).map(Used::hash);
    }

    public boolean wasUsed(Path file) throws IOException {
        for (Used used : usedByPlace.values()) {
            if (Files.exists(file) && Files.exists(used.file) && Files.isSameFile(file, used.file)) {
                return true;
            }
        }
        return false;
    }

    private String use(String place, Path file) {
        return usedByPlace.computeIfAbsent(place, unused -> {
                    long size = file.toFile().length();
                    long modified = file.toFile().lastModified();
                    try {
                        Used used = new Used(file, Hashes.of(file), size, modified);
                        usedByHash.put(used.hash, used);
                        return used;
                    } catch (IOException e) {
                        throw new InputException("cannot read " + place + ": " + FileProblems.reason(e));
                    }
                })
                .hash;
    }

    private List<FileArgument> inFolder(Option<?> option, String folder) {
        if (!takesFolders(option)) {
            throw option.refuse("takes a file, but " + folder + " is a folder");
        }
        Path root = FileProblems.path(folder);
        List<String> all = FileSearch.below(root, Integer.MAX_VALUE, warn);
        boolean sounds = option.type() instanceof ValueType.File file && file.kind() == FileKind.AUDIO;
        // Beside SOFA files, a table is more likely to hold trials than cues.
        Predicate<String> wanted = sounds
                ? FileSearch::isWav
                : all.stream().anyMatch(FileSearch::isSofa) ? FileSearch::isSofa : FileSearch::isCsv;
        List<FileArgument> found = all.stream()
                .filter(wanted)
                .map(path -> offer(folder + path, root.resolve(path), null, true))
                .toList();
        if (found.isEmpty()) {
            throw option.refuse("names the folder " + folder + ", but there is no " + (sounds ? ".wav" : ".sofa")
                    + " file in it" + (sounds ? "" : ", nor a .csv table of cues"));
        }
        return found;
    }

    private List<FileArgument> matching(Option<?> option, String text) {
        FilePattern pattern = new FilePattern(text);
        Path root = FileProblems.path(pattern.folder().isEmpty() ? "." : pattern.folder());
        if (!Files.isDirectory(root)) {
            throw option.refuse("looks in " + pattern.folder() + ", but there is no such folder");
        }
        List<FileArgument> found = new ArrayList<>();
        for (String path : FileSearch.below(root, pattern.depth(), warn)) {
            if (!pattern.matches(path)) {
                continue;
            }
            String place = pattern.folder() + path;
            if (pattern.namesParticipant()) {
                pattern.participants(path).forEach(id -> found.add(offer(place, root.resolve(path), id, true)));
            } else {
                found.add(offer(place, root.resolve(path), null, true));
            }
        }
        if (found.isEmpty()) {
            throw option.refuse("takes files, but none matches the pattern " + text);
        }
        return found;
    }

    /** A pipe, such as {@code /dev/stdin}, can be read only once, and a file is read twice: to hash and to parse. */
    private static Path spool(Path pipe) {
        try (InputStream in = Files.newInputStream(pipe)) {
            Path folder = Files.createTempDirectory("earshot");
            Path copy = folder.resolve("input");
            folder.toFile().deleteOnExit();
            copy.toFile().deleteOnExit();
            Files.copy(in, copy, StandardCopyOption.REPLACE_EXISTING);
            return copy;
        } catch (IOException e) {
            throw new InputException("cannot read " + pipe + ": " + FileProblems.reason(e));
        }
    }

    private static String alternatives(Option<?> option) {
        return option.type() instanceof ValueType.File file && !file.words().isEmpty()
                ? "; it also takes " + String.join(", ", file.words())
                : "";
    }
}
