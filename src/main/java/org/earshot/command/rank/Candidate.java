package org.earshot.command.rank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.earshot.option.FileArgument;
import org.earshot.option.Option;
import org.earshot.problem.InputException;
import org.earshot.statistics.Score;
import org.earshot.work.Failure;
import org.earshot.work.NamedFile;
import org.earshot.work.Plan;
import org.jspecify.annotations.Nullable;

/**
 * One of many HRTFs that are judged alike.
 *
 * @param name the file's name, with as many of its folders as tell it from the others
 * @param hash null if the file cannot be read, which {@code problem} then explains
 */
record Candidate(
        String name,
        FileArgument argument,
        @Nullable String hash,
        @Nullable String problem) {
    /** Every pair is compared for ties. */
    private static final int MOST = 2000;

    /** In the order given. A file that is offered twice, as by itself and by its folder, is there once. */
    static List<Candidate> all(Option<?> option, List<FileArgument> offered) {
        if (offered.size() > MOST) {
            throw option.refuse("offers " + offered.size() + " files, over the limit of " + MOST
                    + "; choose some with a pattern such as 'db/**/*_48kHz.sofa'");
        }
        Map<List<String>, Candidate> distinct = new LinkedHashMap<>();
        for (FileArgument file : offered) {
            Candidate candidate = read(file);
            distinct.putIfAbsent(Arrays.asList(file.place(), candidate.hash), candidate);
        }
        Map<String, List<Candidate>> namesakes =
                distinct.values().stream().collect(Collectors.groupingBy(Candidate::name));
        List<Candidate> named = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (Candidate candidate : distinct.values()) {
            String path = candidate.apartFrom(Objects.requireNonNull(namesakes.get(candidate.name)));
            String name = path;
            // Uploads have no folders, and may share a name and still differ.
            for (int copy = 2; !taken.add(name); copy++) {
                name = path + " (" + copy + ")";
            }
            named.add(new Candidate(name, candidate.argument, candidate.hash, candidate.problem));
        }
        return named;
    }

    /** @throws InputException if it cannot be read */
    NamedFile file() {
        if (hash == null) {
            throw new InputException(Objects.requireNonNull(problem));
        }
        return new NamedFile(name, hash);
    }

    /** Work on this file that fails alone. */
    <R> Plan<Attempt<R>> attempt(Function<NamedFile, Plan<R>> work) {
        return Plan.done(this)
                .then(unused -> work.apply(file()))
                .map(result -> new Attempt<R>(this, result, null))
                .recover(failure -> new Attempt<R>(this, null, failure));
    }

    /** The same file under a longer name, where it stands beside a namesake from another list. */
    Candidate beside(Candidate other) {
        boolean confusable = name.equals(other.name) && !argument.place().equals(other.argument.place());
        return confusable ? new Candidate(apartFrom(List.of(this, other)), argument, hash, problem) : this;
    }

    private static Candidate read(FileArgument file) {
        try {
            return new Candidate(file.name(), file, file.use().hash(), null);
        } catch (InputException e) {
            return new Candidate(file.name(), file, null, e.getMessage());
        }
    }

    private String apartFrom(List<Candidate> namesakes) {
        String place = argument.place();
        for (int slash = place.lastIndexOf('/'); slash > 0; slash = place.lastIndexOf('/', slash - 1)) {
            String ending = place.substring(slash);
            if (namesakes.stream()
                    .map(other -> other.argument.place())
                    .noneMatch(other -> !other.equals(place) && ("/" + other).endsWith(ending))) {
                return ending.substring(1);
            }
        }
        return place;
    }

    /** What became of a candidate: a result, or why there is none. */
    record Attempt<R>(
            Candidate candidate,
            @Nullable R result,
            @Nullable Failure failure) {
        /** For an attempt that is known to have one. */
        R get() {
            return Objects.requireNonNull(result);
        }

        /** A cell of the result; empty without one. */
        double number(ToDoubleFunction<R> cell) {
            return result == null ? Double.NaN : cell.applyAsDouble(result);
        }

        Score score(Function<R, Score> cell) {
            return result == null ? Score.MISSING : cell.apply(result);
        }

        String status() {
            return failure == null ? "ok" : failure.kind() == Failure.Kind.CANCELLED ? "cancelled" : "failed";
        }

        /** Why there is no result, with the candidate's name; empty if there is one. */
        List<String> failures() {
            if (failure == null) {
                return List.of();
            }
            String message = failure.message();
            return List.of(message.contains(candidate.name) ? message : candidate.name + ": " + message);
        }
    }
}
