package org.earshot.server.runs;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.earshot.command.Outcome;
import org.earshot.option.Option;
import org.earshot.option.ValueType;
import org.earshot.report.Report;
import org.earshot.server.http.Call;
import org.earshot.server.http.Endpoint;
import org.earshot.server.http.Refusal;
import org.earshot.server.http.Replies;
import org.earshot.server.results.OutcomeRoutes;
import org.earshot.work.Records;

/** The routes that give what a finished run has made, from the store. */
final class ResultRoutes {
    private static final long CACHED_BYTES = 128L << 20;
    private static final int MOST_FILES_NAMED = 8;

    private record Decoded(Outcome outcome, int bytes) {}

    private final Runs runs;
    private final Preparer preparer;

    /** A page asks for many tables of one run, and decoding a large outcome for each would be slow. */
    private final Cache<String, Decoded> recent = Caffeine.newBuilder()
            .maximumWeight(CACHED_BYTES)
            .<String, Decoded>weigher((key, decoded) -> decoded.bytes)
            .expireAfterAccess(Duration.ofMinutes(5))
            .softValues()
            .build();

    ResultRoutes(Runs runs, Preparer preparer) {
        this.runs = runs;
        this.preparer = preparer;
    }

    List<Endpoint> endpoints() {
        List<Endpoint> endpoints = new ArrayList<>(new OutcomeRoutes(this::outcome, this::report).endpoints());
        endpoints.add(
                Endpoint.get("/api/runs/{id}/outcome", "All of the above, for the command line of the same version.")
                        .answers("application/cbor")
                        .slow(call -> Replies.bytes("application/cbor", encodedOutcome(call))));
        return endpoints;
    }

    private Report report(Call call) {
        Outcome outcome = outcome(call);
        RunView run = runs.find(call.path("id")).view();
        List<Report.Setting> settings = preparer.command(run.status().kind()).options().stream()
                .filter(option -> run.options().containsKey(option.name()))
                .map(option -> setting(option, run.options().getOrDefault(option.name(), List.of())))
                .toList();
        return new Report(
                "Earshot " + run.status().kind(),
                run.status().version(),
                preparer.command(run.status().kind()).highlights(outcome),
                outcome.tables(),
                outcome.figures(),
                outcome.methods(),
                settings,
                run.warnings(),
                run.failures());
    }

    /** A report gets passed on, so it leaves out the folders of the user's files. */
    private static Report.Setting setting(Option<?> option, List<String> values) {
        if (!(option.type() instanceof ValueType.File)) {
            return new Report.Setting(option.flag(), String.join(", ", values));
        }
        List<String> names = values.stream()
                .map(name -> name.substring(name.lastIndexOf('/') + 1))
                .toList();
        return new Report.Setting(
                option.flag(), names.size() > MOST_FILES_NAMED ? names.size() + " files" : String.join(", ", names));
    }

    private Outcome outcome(Call call) {
        // Every change to a run is an event, so the last one's number dates the outcome.
        String edition = call.path("id") + "@"
                + runs.find(call.path("id")).journal().log().last();
        return recent.get(edition, unused -> {
                    byte[] encoded = encodedOutcome(call);
                    return new Decoded(Records.decode(encoded, Outcome.class), encoded.length);
                })
                .outcome;
    }

    private byte[] encodedOutcome(Call call) {
        ServedRun run = runs.find(call.path("id"));
        return run.journal().outcome().orElseThrow(() -> {
            RunStatus status = run.status();
            String why = status.error() == null ? "" : ": " + status.error();
            return Refusal.conflict("the run has no results, since its state is "
                    + status.state().name().toLowerCase(Locale.ROOT) + why);
        });
    }
}
