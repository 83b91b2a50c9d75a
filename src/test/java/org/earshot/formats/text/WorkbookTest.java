package org.earshot.formats.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.earshot.formats.trials.TrialTableTest.CLEAN;
import static org.earshot.formats.trials.TrialTableTest.HEADER;
import static org.earshot.formats.trials.TrialTableTest.assertClean;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.earshot.formats.trials.TrialFormat;
import org.earshot.formats.trials.TrialTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

public class WorkbookTest {
    /** The id 007 as a spreadsheet keeps it. */
    public static final String SHEET = "Pilot\n\n" + CLEAN.replace("007", "7@1");

    @TempDir
    Path folder;

    private TrialTable read(byte[] bytes, String sheet) throws IOException {
        return TrialTable.read(
                Files.write(folder.resolve("upload"), bytes), new TrialFormat(Map.of(), null, false, sheet));
    }

    @Test
    void findsTheSheetWithTrials() throws IOException {
        String withFormulaAndNote = SHEET.replace("80,-5", "=B5-10:80,-5,,a note");
        assertClean(read(
                new WorkbookSketch()
                        .sheet("Notes", "room,3")
                        .sheet("Data", withFormulaAndNote)
                        .bytes(),
                null));
    }

    @Test
    void asksWhichOfSeveralSheets() throws IOException {
        byte[] two = new WorkbookSketch()
                .sheet("Pilot", HEADER + "P,9,9,9,9")
                .sheet("Main", SHEET)
                .bytes();
        assertThatThrownBy(() -> read(two, null)).hasMessageContainingAll("'Pilot' and 'Main'", "--sheet");
        assertThatThrownBy(() -> read(two, "Last")).hasMessageContaining("no sheet 'Last'");
        assertClean(read(two, "main"));
    }

    @Test
    void givesCellsAsTheSpreadsheetShowsThem() throws IOException {
        String rows = HEADER.strip() + ",day,level\nP,9,9,9,9,45366@2,0.10000000000000001";
        TrialTable table = read(new WorkbookSketch().sheet("Data", rows).bytes(), null);
        assertThat(table.otherColumns())
                .map(column -> column.of(table.trials().get(0)))
                .containsExactly("2024-03-15", "0.1");
    }

    @Test
    void namesWhatItCannotRead() throws IOException {
        byte[] formula =
                new WorkbookSketch().sheet("Data", HEADER + "P,9,9,=B2,9").bytes();
        assertThatThrownBy(() -> read(formula, null)).hasMessageContaining("'=B2' is a formula without its result");
        assertThatThrownBy(() -> read(WorkbookSketch.zip(Map.of("content.xml", "<a/>")), null))
                .hasMessageContaining("not an .xlsx workbook");
        assertThatThrownBy(() -> read(new byte[] {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0}, null))
                .hasMessageContaining("an .xls workbook");
    }

    @Test
    void checksDeclaredSizesBeforeUnpacking() throws IOException {
        byte[] bytes = new WorkbookSketch().sheet("Data", SHEET).bytes();
        int unpackedSize = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("PK\1\2") + 24;
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(unpackedSize, Integer.MAX_VALUE);
        assertThatThrownBy(() -> read(bytes, null)).hasMessageContaining("the limit is 1,024 MB");
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(unpackedSize, 10);
        assertThatThrownBy(() -> read(bytes, null)).hasMessageContaining("damaged");
    }
}
