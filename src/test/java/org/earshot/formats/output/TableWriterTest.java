package org.earshot.formats.output;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.earshot.formats.output.TableWriter.Format;
import org.earshot.formats.trials.NamedRows;
import org.earshot.table.Table;
import org.earshot.table.TableBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableWriterTest {
    private static final List<String> AWKWARD = List.of(
            "=1+1",
            "+49",
            "-a",
            "@SUM(A1)",
            "'=1",
            "''",
            "it's",
            "-5",
            "007",
            "a,b",
            "x;=1",
            "\"q\"",
            "two\nlines",
            "#1",
            "池");

    private static Table of(List<String> ids) {
        return Table.of("t", ids)
                .text("participant", id -> id)
                .decimal("nll", "", 1, id -> id.length() == 1 ? Double.NaN : -id.length())
                .build();
    }

    @Test
    void keepsFormulasOutOfSpreadsheets() {
        assertThat(TableWriter.toString(of(List.of("=1+1", "-a", "-5", "x;=1", "b")), Format.CSV))
                .isEqualTo("participant,nll\n'=1+1,-4.0\n'-a,-2.0\n-5,-2.0\n\"x;=1\",-4.0\nb,\n");
    }

    @Test
    void readsItsOwnCsvBack(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("t"), TableWriter.toString(of(AWKWARD), Format.CSV));
        NamedRows rows = NamedRows.read(file, "participant", "nll");
        assertThat(IntStream.range(0, rows.size()).mapToObj(row -> rows.text(row, "participant")))
                .isEqualTo(AWKWARD);
    }

    @Test
    void writesJsonWithTypesAndNulls() throws IOException {
        JsonNode rows = new ObjectMapper().readTree(TableWriter.toString(of(AWKWARD), Format.JSON));
        assertThat(rows).map(row -> row.get("participant").textValue()).isEqualTo(AWKWARD);
        assertThat(rows.get(0).get("nll").doubleValue()).isEqualTo(-4);
        assertThat(rows.get(AWKWARD.size() - 1).get("nll").isNull()).isTrue();
        assertThat(TableWriter.toString(of(List.of()), Format.JSON)).isEqualTo("[]\n");
    }

    @Test
    void alignsAndMovesSentencesBelow() {
        String sentence = "the estimate is at a bound of the search range";
        assertThat(TableWriter.toString(of(List.of("池皇", "\u001b[2J\n.", sentence, sentence)), Format.TABLE))
                .isEqualTo("""
                        participant    nll
                        池皇          -2.0
                        \ufffd[2J .        -6.0
                        [1]          -46.0
                        [1]          -46.0

                        [1] the estimate is at a bound of the search range
                        """);
    }

    @Test
    void foldsAVeryWideTableAndKeepsIntervalsWhole() {
        TableBuilder<String> table =
                Table.of("t", List.of("P1")).integer("rank", id -> 1).text("participant", id -> id);
        for (char name = 'a'; name <= 'p'; name++) {
            for (String end : List.of("", "_lower", "_upper")) {
                table.integer("metric" + name + end, id -> 1);
            }
        }
        List<String> headers = TableWriter.toString(table.build(), Format.TABLE)
                .lines()
                .filter(line -> line.contains("metric"))
                .toList();
        assertThat(headers)
                .hasSizeGreaterThan(1)
                .allSatisfy(line -> assertThat(line)
                        .startsWith("rank  participant")
                        .endsWith("_upper")
                        .hasSizeLessThan(141));
        assertThat(String.join("", headers).split("metric")).hasSize(1 + 48);
    }
}
