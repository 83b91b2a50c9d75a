package org.earshot.server.files;

import java.util.List;
import java.util.stream.IntStream;
import org.earshot.formats.Phrases;
import org.earshot.formats.text.TextTable;
import org.earshot.formats.trials.Role;
import org.earshot.server.http.Call;
import org.earshot.server.http.Endpoint;
import org.earshot.server.http.Refusal;
import org.earshot.server.http.Replies;
import org.earshot.server.http.Schemas;
import org.earshot.store.FileStore;
import org.earshot.store.StoredFile;
import org.earshot.work.Workspace;

/** The first rows of an uploaded table, from which a user can say which column is which. */
public record TableHeadRoute(FileStore store, Workspace workspace) {
    private static final int ROWS = 4;
    private static final int MOST_COLUMNS = 100;

    /** @param role the one that its header names, or empty */
    record HeadColumn(String name, String role, List<String> cells) {}

    public Endpoint endpoint() {
        return Endpoint.get("/api/files/{id}/columns", "A table's columns, each with its first cells.")
                .query("sheet", "The sheet of a workbook.")
                .answers(Schemas.listOf(HeadColumn.class))
                .slow(call -> Replies.json(columns(call)));
    }

    private List<HeadColumn> columns(Call call) {
        StoredFile file = store.find(call.path("id")).orElseThrow(() -> Refusal.missing("file " + call.path("id")));
        TextTable table = TextTable.read(
                workspace.file(file.sha256()),
                header -> Role.of(header).isPresent(),
                call.query("sheet").orElse(null));
        return IntStream.range(0, Math.min(MOST_COLUMNS, table.width()))
                .mapToObj(column -> new HeadColumn(
                        table.name(column),
                        Role.of(table.name(column)).map(Role::column).orElse(""),
                        IntStream.range(0, Math.min(ROWS, table.size()))
                                .mapToObj(row -> Phrases.shorten(table.cell(row, column)))
                                .toList()))
                .toList();
    }
}
