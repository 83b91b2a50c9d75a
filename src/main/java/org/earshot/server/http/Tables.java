package org.earshot.server.http;

import akka.http.javadsl.model.HttpResponse;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.earshot.formats.output.TableWriter;
import org.earshot.formats.output.TableWriter.Format;
import org.earshot.option.Arguments;
import org.earshot.option.Option;
import org.earshot.server.http.Endpoint.Operation;
import org.earshot.table.Column;
import org.earshot.table.Table;

/** Tables over HTTP, written by the same code as in the terminal. */
public final class Tables {
    private static final Option<Format> FORMAT = Option.choice(
                    "format", Format.class, "json (the default), csv, or table for aligned text.")
            .byDefault("json");

    private Tables() {}

    /** Declares that the route answers with {@link #reply}. */
    public static Operation declare(Operation operation) {
        return operation
                .query(FORMAT.name(), FORMAT.help())
                .answers(Schemas.array(Schemas.typed("object")))
                .answers("text/csv")
                .answers("text/plain");
    }

    public static HttpResponse reply(Call call, Table table) {
        Format format = call.query(FORMAT.name())
                .map(word -> Arguments.NONE.with(FORMAT.name(), word))
                .orElse(Arguments.NONE)
                .get(FORMAT);
        String text = TableWriter.toString(table, format);
        return switch (format) {
            case JSON -> Replies.text("application/json", text);
            case CSV -> Replies.download(Replies.text("text/csv; charset=UTF-8", text), table.name() + ".csv");
            case TABLE -> Replies.text("text/plain; charset=UTF-8", text);
        };
    }

    public static String json(Table table) {
        return TableWriter.toString(table, Format.JSON);
    }

    /** The rows with this cell. A table without the column holds for every value, so it stays whole. */
    public static Table where(Table table, String column, String cell) {
        return table.find(column)
                .map(key -> IntStream.range(0, table.rows())
                        .filter(row -> key.cell(row).equals(cell))
                        .toArray())
                .map(rows -> new Table(
                        table.name(),
                        table.columns().stream().map(each -> pick(each, rows)).toList()))
                .orElse(table);
    }

    private static Column pick(Column column, int[] rows) {
        boolean text = column.type() == Column.Type.TEXT;
        double[] numbers = text
                ? column.numbers()
                : Arrays.stream(rows).mapToDouble(row -> column.numbers()[row]).toArray();
        List<String> texts =
                text ? Arrays.stream(rows).mapToObj(column.texts()::get).toList() : column.texts();
        return new Column(column.name(), column.type(), column.unit(), column.digits(), numbers, texts);
    }
}
