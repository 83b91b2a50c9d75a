package org.earshot.server.results;

import akka.http.javadsl.model.HttpResponse;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.earshot.command.Outcome;
import org.earshot.command.Outcome.Attachment;
import org.earshot.option.Arguments;
import org.earshot.option.Option;
import org.earshot.report.Figure;
import org.earshot.report.Highlights;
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
import org.earshot.table.Table;

/** The routes to a run's outcome, wherever it is kept. Both functions refuse a run that is unknown or unfinished. */
public record OutcomeRoutes(
        Function<Call, Outcome> outcomes, Function<Call, Report> reports, Optional<TablesOnDemand> onDemand) {
    private static final Option<Boolean> EARLIER =
            Option.toggle("earlier", "true takes the results from before a change, until the run has new ones.");

    /** The tables that an outcome lacks, because they are made when they are asked for. */
    public interface TablesOnDemand {
        List<TableView> list(Call call);

        /** Other participants' rows may be left out if the call names one. */
        Table make(Call call, String name);

        default List<Table> makeAll(Call call) {
            return list(call).stream().map(table -> make(call, table.name())).toList();
        }
    }

    /** For outcomes that hold all their tables. */
    public OutcomeRoutes(Function<Call, Outcome> outcomes, Function<Call, Report> reports) {
        this(outcomes, reports, Optional.empty());
    }

    record AttachmentView(String name, int bytes) {}

    public List<Endpoint> endpoints() {
        return List.of(
                givingRows(get("/api/runs/{id}/results", "The command's own table."))
                        .slow(call -> rows(call, outcome(call).main())),
                get("/api/runs/{id}/tables", "The run's tables and their columns, the main one first.")
                        .answers(Schemas.listOf(TableView.class))
                        .slow(call -> Replies.json(tables(call))),
                givingRows(get("/api/runs/{id}/tables/{name}", "One of the run's tables."))
                        .slow(call -> rows(call, table(call))),
                get("/api/runs/{id}/figures", "The run's figures, as data.")
                        .answers(Schemas.listOf(Figure.class))
                        .slow(call -> Replies.json(outcome(call).figures())),
                get("/api/runs/{id}/highlights", "The run's finding, main figure and key columns.")
                        .answers(Schemas.of(Highlights.class))
                        .slow(call -> Replies.json(reports.apply(call).highlights())),
                get("/api/runs/{id}/attachments", "The run's results that are files and not tables.")
                        .answers(Schemas.listOf(AttachmentView.class))
                        .slow(call -> Replies.json(outcome(call).attachments().stream()
                                .map(file -> new AttachmentView(file.name(), file.content().length))
                                .toList())),
                get("/api/runs/{id}/attachments/{name}", "One such file.")
                        .answers("*/*")
                        .slow(this::attachment),
                get("/api/runs/{id}/report.html", "The report, in one file.")
                        .answers("text/html")
                        .slow(call -> BrowserPolicy.sandboxed(
                                Replies.text("text/html; charset=UTF-8", HtmlReport.render(wholeReport(call))))));
    }

    /** Whether the results from before a change will do, while the run has no new ones. */
    public static boolean takesEarlier(Call call) {
        return Arguments.NONE
                .with(EARLIER.name(), call.query(EARLIER.name()).orElse("false"))
                .get(EARLIER);
    }

    private static Operation get(String path, String summary) {
        return Endpoint.get(path, summary).query(EARLIER.name(), EARLIER.help());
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

    private Report wholeReport(Call call) {
        return reports.apply(call).plus(onDemand.map(more -> more.makeAll(call)).orElse(List.of()));
    }

    private List<TableView> tables(Call call) {
        return Stream.concat(
                        outcome(call).tables().stream().map(TableView::of),
                        onDemand.stream().flatMap(more -> more.list(call).stream()))
                .toList();
    }

    private Table table(Call call) {
        String name = named(call, "table", tables(call), TableView::name).name();
        return outcome(call).tables().stream()
                .filter(table -> table.name().equals(name))
                .findFirst()
                .orElseGet(() -> onDemand.orElseThrow().make(call, name));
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

    private Outcome outcome(Call call) {
        return outcomes.apply(call);
    }
}
