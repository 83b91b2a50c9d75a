package org.earshot.server.runs;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.earshot.command.Command;
import org.earshot.command.Outcome;
import org.earshot.option.Option;
import org.earshot.option.ValueType;
import org.earshot.report.Report;
import org.earshot.runtime.RunState;
import org.earshot.server.http.Call;
import org.earshot.server.http.Endpoint;
import org.earshot.server.http.Refusal;
import org.earshot.server.http.Replies;
import org.earshot.server.http.Schemas;
import org.earshot.server.http.Tables;
import org.earshot.server.results.DetailMaker;
import org.earshot.server.results.OutcomeRoutes;
import org.earshot.server.results.TableView;
import org.earshot.table.Table;
import org.earshot.work.Records;

/** The routes that give what a run has made, from the store. */
final class ResultRoutes implements OutcomeRoutes.TablesOnDemand {
    private static final long CACHED_BYTES = 128L << 20;
    private static final int MOST_FILES_NAMED = 8;

    private record Decoded(Outcome outcome, int bytes, Optional<OutcomeNotes.OnDemand> onDemand) {}

    private final Runs runs;
    private final Preparer preparer;
    private final DetailMaker details;

    /** A page asks for many tables of one run, and decoding a large outcome for each would be slow. */
    private final Cache<String, Decoded> recent = Caffeine.newBuilder()
            .maximumWeight(CACHED_BYTES)
            .<String, Decoded>weigher((key, decoded) -> decoded.bytes)
            .expireAfterAccess(Duration.ofMinutes(5))
            .softValues()
            .build();

    ResultRoutes(Runs runs, Preparer preparer, DetailMaker details) {
        this.runs = runs;
        this.details = details;
        this.preparer = preparer;
    }

    List<Endpoint> endpoints() {
        List<Endpoint> endpoints =
                new ArrayList<>(new OutcomeRoutes(this::outcome, this::report, Optional.of(this)).endpoints());
        endpoints.add(Endpoint.get(
                        "/api/runs/{id}/details",
                        "One participant's tables and figures, as soon as a fit of theirs is done.")
                .query("participant", "Whose; it is required.")
                .answers(Schemas.of(DetailMaker.ParticipantDetails.class))
                .slow(call -> Replies.json(
                        details.ofParticipant(runs.find(call.path("id")).finishedFits(), participant(call)))));
        endpoints.add(Endpoint.get(
                        "/api/runs/{id}/outcome", "All of the above, for the command line of the same version.")
                .query("brief", "If true, without the tables that are made on demand.")
                .answers("application/cbor")
                .slow(call -> Replies.bytes(
                        "application/cbor",
                        Records.encode(
                                call.query("brief").equals(Optional.of("true"))
                                        ? outcome(call)
                                        : wholeOutcome(call)))));
        endpoints.add(Tables.declare(Endpoint.get(
                        "/api/runs/{id}/finished-fits",
                        "The last figures of each fit that is done, whatever the run's state."))
                .slow(call -> Tables.reply(
                        call, FitterView.finished(runs.find(call.path("id")).fitters()))));
        return endpoints;
    }

    @Override
    public List<TableView> list(Call call) {
        return decoded(call).onDemand.map(OutcomeNotes.OnDemand::tables).orElse(List.of());
    }

    @Override
    public Table make(Call call, String name) {
        return details.table(decoded(call).onDemand.orElseThrow().source(), name, call.query("participant"));
    }

    private static String participant(Call call) {
        return call.query("participant")
                .orElseThrow(() -> new Refusal(400, "name a participant with ?participant=NAME"));
    }

    void forget(String run) {
        recent.asMap().keySet().removeIf(edition -> edition.startsWith(run + "@"));
    }

    private Report report(Call call) {
        Outcome outcome = outcome(call);
        ServedRun run = runs.find(call.path("id"));
        Command command = preparer.command(run.status().kind());
        OutcomeNotes.Origin origin = run.journal()
                .outcomeNotes()
                .map(OutcomeNotes::origin)
                .orElseGet(() -> run.journal().origin(run.status().version()));
        List<Report.Setting> settings = command.options().stream()
                .filter(option -> origin.options().containsKey(option.name()))
                .map(option -> setting(option, origin.options().getOrDefault(option.name(), List.of())))
                .toList();
        return new Report(
                "Earshot " + command.name(),
                origin.version(),
                command.highlights(outcome),
                outcome.tables(),
                outcome.figures(),
                outcome.methods(),
                settings,
                Stream.concat(origin.warnings().stream(), outcome.warnings().stream())
                        .toList(),
                outcome.failures());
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

    private Outcome wholeOutcome(Call call) {
        return outcome(call).plus(makeAll(call), List.of());
    }

    /** As it is stored, without the tables that are made on demand. */
    private Outcome outcome(Call call) {
        return decoded(call).outcome;
    }

    private Decoded decoded(Call call) {
        RunStatus status = runs.find(call.path("id")).status();
        // A script that has changed a run must not take the old results for the new.
        if (status.state() != RunState.DONE && !OutcomeRoutes.takesEarlier(call)) {
            throw noResults(status);
        }
        // Every change to a run is an event, so the last one's number dates the outcome.
        String edition = call.path("id") + "@"
                + runs.find(call.path("id")).journal().log().last();
        return recent.get(edition, unused -> {
            byte[] encoded = encodedOutcome(call);
            return new Decoded(
                    Records.decode(encoded, Outcome.class),
                    encoded.length,
                    runs.find(call.path("id")).journal().outcomeNotes().map(OutcomeNotes::onDemand));
        });
    }

    private byte[] encodedOutcome(Call call) {
        ServedRun run = runs.find(call.path("id"));
        return run.journal().outcome().orElseThrow(() -> noResults(run.status()));
    }

    private static Refusal noResults(RunStatus status) {
        String why = status.error() == null ? "" : ": " + status.error();
        String earlier =
                status.recap().earlierResults() == null ? "" : "; ?earlier=true gives those from before it was changed";
        return Refusal.conflict("the run has no results, since its state is "
                + status.state().name().toLowerCase(Locale.ROOT) + why + earlier);
    }
}
