package org.earshot.server.results;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.earshot.command.DeferredOutcome;
import org.earshot.command.Details;
import org.earshot.problem.DamageException;
import org.earshot.report.Figure;
import org.earshot.server.http.Json;
import org.earshot.server.http.Refusal;
import org.earshot.server.http.Tables;
import org.earshot.server.services.Services;
import org.earshot.store.FitStore;
import org.earshot.table.Table;
import org.earshot.work.Algorithm;
import org.earshot.work.Plan;
import org.earshot.work.Records;

/** Makes the tables about single fits when a client asks for them, and keeps the latest a while. It blocks. */
public final class DetailMaker {
    private static final long CACHED_CELLS = 8_000_000;

    /** A large study's inputs and fits fill much of the heap, so few are kept. */
    private static final int CACHED_STUDIES = 4;

    private static final Duration KEPT = Duration.ofMinutes(5);

    /** @param rows of each table, by its name */
    public record ParticipantDetails(List<TableView> tables, Map<String, JsonNode> rows, List<Figure> figures) {}

    private record Selection(FinishedFits source, String table, Optional<String> participant) {}

    private final BiFunction<String, ObjectNode, Optional<Plan<DeferredOutcome>>> prepare;
    private final Services services;
    private final FitStore store;
    private final Cache<List<Object>, Optional<Plan<DeferredOutcome>>> plans =
            cache().maximumSize(CACHED_STUDIES).build();
    private final Cache<FinishedFits, Details> details =
            cache().maximumSize(CACHED_STUDIES).build();
    private final Cache<Selection, Table> tables = cache().maximumWeight(CACHED_CELLS)
            .<Selection, Table>weigher(
                    (selection, table) -> (table.rows() + 1) * table.columns().size())
            .build();

    /** @param prepare gives the deferred plan of a kind of run and its request, if it has one */
    public DetailMaker(BiFunction<String, ObjectNode, Optional<Plan<DeferredOutcome>>> prepare, Services services) {
        this.prepare = prepare;
        this.services = services;
        this.store = new FitStore(services.data().database());
    }

    /** It has no tables if the command makes them all as it runs. */
    public ParticipantDetails ofParticipant(FinishedFits source, String participant) {
        FinishedFits own = source.only(participant);
        if (own.fits().isEmpty()) {
            throw Refusal.conflict("the run has no finished fit of '" + participant + "'");
        }
        Details parts = details.get(own, this::replay);
        List<TableView> views = new ArrayList<>();
        Map<String, JsonNode> rows = new HashMap<>();
        for (Details.Part part : parts.tables()) {
            Table table = table(own, part.heading().name(), Optional.empty());
            views.add(TableView.of(table));
            rows.put(table.name(), Json.read(Tables.json(table), JsonNode.class));
        }
        return new ParticipantDetails(views, rows, parts.figures());
    }

    /** The rows of one participant, or of all. */
    public Table table(FinishedFits source, String name, Optional<String> participant) {
        return tables.get(new Selection(source, name, participant), this::make);
    }

    /** Trial data is personal, so none stays in memory once its run is deleted. */
    public void forgetAll() {
        List.of(plans, details, tables).forEach(Cache::invalidateAll);
    }

    private Table make(Selection selection) {
        Details.Part part = details.get(selection.source, this::replay).tables().stream()
                .filter(table -> table.heading().name().equals(selection.table))
                .findFirst()
                .orElseThrow(() -> Refusal.missing("stored fit for the table '" + selection.table + "'"));
        Plan<Table> rows = part.select()
                .apply(name -> selection.participant.map(name::equals).orElse(true));
        return Replay.walk(rows, services, algorithm -> Optional.empty());
    }

    private Details replay(FinishedFits source) {
        Map<List<String>, String> keys = new HashMap<>();
        source.fits().forEach(fit -> keys.put(List.of(fit.participant(), fit.variant()), fit.key()));
        Function<Algorithm<?>, Optional<?>> stored =
                algorithm -> Optional.ofNullable(keys.get(List.of(algorithm.participant(), algorithm.variant())))
                        .map(key -> store.find(key).orElseThrow(() -> damaged(algorithm)))
                        .map(bytes -> Records.decode(bytes, algorithm.resultType()));
        return plans.get(
                        List.of(source.kind(), source.request()),
                        unused -> prepare.apply(source.kind(), source.request()))
                .map(plan -> Replay.walk(plan, services, stored).details().get())
                .orElse(Details.NONE);
    }

    /** Leaving its rows out would give a table that looks whole. */
    private static DamageException damaged(Algorithm<?> fit) {
        return new DamageException(
                "the fit of " + fit.participant()
                        + " is damaged on the server's disk, or was dropped for a reason that the run's warnings give; start the same run again, which repairs it");
    }

    private static Caffeine<Object, Object> cache() {
        return Caffeine.newBuilder().expireAfterAccess(KEPT).softValues();
    }
}
