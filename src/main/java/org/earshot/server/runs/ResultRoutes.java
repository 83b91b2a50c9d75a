package org.earshot.server.runs;

import akka.http.javadsl.model.HttpResponse;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.earshot.command.Outcome;
import org.earshot.command.Outcome.Attachment;
import org.earshot.option.Option;
import org.earshot.option.ValueType;
import org.earshot.report.Figure;
import org.earshot.report.HtmlReport;
import org.earshot.report.Report;
import org.earshot.server.http.BrowserPolicy;
import org.earshot.server.http.Call;
import org.earshot.server.http.Endpoint;
import org.earshot.server.http.Endpoint.Operation;
import org.earshot.server.http.Refusal;
import org.earshot.server.http.Replies;
import org.earshot.server.http.Schemas;
import org.earshot.server.http.Tables;
import org.earshot.table.Column;
import org.earshot.table.Table;
import org.earshot.work.Records;

/** The routes that give what a finished run has made. */
final class ResultRoutes {
    private static final long CACHED_BYTES = 128L << 20;
    private static final int MOST_FILES_NAMED = 8;

    private record Decoded(Outcome outcome, int bytes) {}

    record TableView(String name, int rows, List<ColumnView> columns) {
        static TableView of(Table table) {
            List<ColumnView> columns = table.columns().stream()
                    .map(column -> new ColumnView(column.name(), column.type(), column.unit(), column.digits()))
                    .toList();
            return new TableView(table.name(), table.rows(), columns);
        }
    }

    record ColumnView(String name, Column.Type type, String unit, int digits) {}

    record AttachmentView(String name, int bytes) {}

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
        return List.of(
                givingRows(Endpoint.get("/api/runs/{id}/results", "The command's own table."))
                        .slow(call -> rows(call, outcome(call).main())),
                Endpoint.get("/api/runs/{id}/tables", "The run's tables and their columns, the main one first.")
                        .answers(Schemas.listOf(TableView.class))
                        .slow(call -> Replies.json(outcome(call).tables().stream()
                                .map(TableView::of)
                                .toList())),
                givingRows(Endpoint.get("/api/runs/{id}/tables/{name}", "One of the run's tables."))
                        .slow(call -> rows(call, table(call))),
                Endpoint.get("/api/runs/{id}/figures", "The run's figures, as data.")
                        .answers(Schemas.listOf(Figure.class))
                        .slow(call -> Replies.json(outcome(call).figures())),
                Endpoint.get("/api/runs/{id}/attachments", "The run's results that are files and not tables.")
                        .answers(Schemas.listOf(AttachmentView.class))
                        .slow(call -> Replies.json(outcome(call).attachments().stream()
                                .map(file -> new AttachmentView(file.name(), file.content().length))
                                .toList())),
                Endpoint.get("/api/runs/{id}/attachments/{name}", "One such file.")
                        .answers("*/*")
                        .slow(this::attachment),
                Endpoint.get("/api/runs/{id}/report.html", "The report, in one file.")
                        .answers("text/html")
                        .slow(this::report),
                Endpoint.get("/api/runs/{id}/outcome", "All of the above, for the command line of the same version.")
                        .answers("application/cbor")
                        .slow(call -> Replies.bytes("application/cbor", encodedOutcome(call))));
    }

    private static Operation givingRows(Operation operation) {
        return Tables.declare(operation)
                .query("participant", "Only this participant's rows, if the table has that column.")
                .query("variant", "Only this variant's or interpolation's rows, if the table has such a column.");
    }

    private static HttpResponse rows(Call call, Table whole) {
        Table table = whole;
        if (call.query("participant").isPresent()) {
            table = Tables.where(table, "participant", call.query("participant").get());
        }
        if (call.query("variant").isPresent()) {
            String column = table.find("variant").isPresent() ? "variant" : "interpolation";
            table = Tables.where(table, column, call.query("variant").get());
        }
        return Tables.reply(call, table);
    }

    private Table table(Call call) {
        return named(call, "table", outcome(call).tables(), Table::name);
    }

    private HttpResponse attachment(Call call) {
        Attachment file = named(call, "attachment", outcome(call).attachments(), Attachment::name);
        return Replies.download(Replies.bytes(file.mediaType(), file.content()), file.name());
    }

    private static <T> T named(Call call, String what, List<T> all, Function<T, String> name) {
        List<String> names = all.stream().map(name).toList();
        if (!names.contains(call.path("name"))) {
            throw Refusal.missing(what + " '" + call.path("name") + "'; this run has "
                    + (names.isEmpty() ? "none" : String.join(", ", names)));
        }
        return all.get(names.indexOf(call.path("name")));
    }

    private HttpResponse report(Call call) {
        Outcome outcome = outcome(call);
        RunView run = runs.find(call.path("id")).view();
        List<Report.Setting> settings = preparer.command(run.status().kind()).options().stream()
                .filter(option -> run.options().containsKey(option.name()))
                .map(option -> setting(option, run.options().getOrDefault(option.name(), List.of())))
                .toList();
        Report report = new Report(
                "Earshot " + run.status().kind(),
                run.status().version(),
                outcome.tables(),
                outcome.figures(),
                outcome.methods(),
                settings,
                run.warnings(),
                run.failures());
        return BrowserPolicy.sandboxed(Replies.text("text/html; charset=UTF-8", HtmlReport.render(report)));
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
