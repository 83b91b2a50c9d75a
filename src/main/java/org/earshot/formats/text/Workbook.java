package org.earshot.formats.text;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.earshot.formats.InputLimits;
import org.earshot.formats.Phrases;
import org.earshot.problem.InputException;
import org.earshot.problem.Numbers;
import org.jspecify.annotations.Nullable;

/** The rows of the one sheet of an .xlsx workbook that holds the table, with cells as the spreadsheet shows them. */
final class Workbook {
    private static final int SPREADSHEET_DIGITS = 15;
    /** Bytes of heap for a byte of the parts that are held whole: shared strings, styles and the list of sheets. */
    private static final int HELD_FACTOR = 4;

    private static final int TYPES_BYTES = 1 << 20;
    private static final Pattern PADDED = Pattern.compile("0{2,30}");
    private static final Pattern DATE =
            Pattern.compile("(\\[[^\\]]*])?[-/.,\\\\ :dmyhs]*(yy|d)[-/.,\\\\ :dmyhs]*(;@)?");

    private Workbook() {}

    /** @param sheetName null for the sheet whose headers are best known */
    static TextTable read(Path file, Predicate<String> knownHeader, @Nullable String sheetName) {
        try {
            ReadingOptions options = new ReadingOptions(checkArchive(file), true);
            try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile(), options)) {
                List<Sheet> sheets = workbook.getSheets().toList();
                Sheet sheet = sheetName == null ? likeliest(sheets, knownHeader) : named(sheets, sheetName);
                TableCollector collector = TableCollector.forSheet(knownHeader);
                try (Stream<Row> rows = sheet.openStream()) {
                    raw(rows).forEach(collector::add);
                }
                return collector.finish(false);
            }
        } catch (InputException e) {
            throw e;
        } catch (ZipException | EOFException e) {
            throw new InputException("the workbook is damaged or cut short; download or copy it again");
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            // A wild cell address or string index makes the library allocate without a bound.
            throw new InputException(
                    "the workbook is too large for the memory, or is in a form that Earshot cannot read; open it in a spreadsheet and save it again as .xlsx or CSV");
        }
    }

    /** Checks the sizes and checksums of all parts, which the library does not. Tells whether there are styles. */
    private static boolean checkArchive(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            List<? extends ZipEntry> parts = Collections.list(zip.entries());
            if (parts.stream().noneMatch(part -> part.getName().matches("(?i)xl/workbook[^/]*\\.xml"))) {
                throw new InputException("this is a zip archive but not an .xlsx workbook; unpack it, or if it is"
                        + " another kind of spreadsheet, save it as .xlsx or CSV");
            }
            double unpacked = parts.stream().mapToDouble(ZipEntry::getSize).sum();
            if (unpacked > InputLimits.FILE_BYTES) {
                throw new InputException(
                        "the workbook unpacks to " + InputLimits.megabytes((long) unpacked) + ", and the limit is "
                                + InputLimits.megabytes(InputLimits.FILE_BYTES) + "; save the table as CSV");
            }
            InputLimits.checkMemory(HELD_FACTOR
                    * parts.stream()
                            .filter(part -> part.getName().matches("xl/[^/]*"))
                            .mapToLong(ZipEntry::getSize)
                            .sum());
            for (ZipEntry part : parts) {
                checkPart(zip, part);
            }
            try (InputStream types = zip.getInputStream(zip.getEntry("[Content_Types].xml"))) {
                return new String(types.readNBytes(TYPES_BYTES), StandardCharsets.UTF_8).contains("styles+xml");
            }
        }
    }

    private static void checkPart(ZipFile zip, ZipEntry part) throws IOException {
        CRC32 checksum = new CRC32();
        byte[] buffer = new byte[1 << 14];
        long size = 0;
        try (InputStream in = zip.getInputStream(part)) {
            for (int n = in.read(buffer); n > 0 && size <= part.getSize(); n = in.read(buffer)) {
                checksum.update(buffer, 0, n);
                size += n;
            }
        }
        if (size != part.getSize() || checksum.getValue() != part.getCrc()) {
            throw new ZipException("a part is not as declared");
        }
    }

    private static Sheet named(List<Sheet> sheets, String name) {
        return sheets.stream()
                .filter(sheet -> sheet.getName().strip().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> InputException.inOption(
                        "sheet", "there is no sheet " + Phrases.quote(name) + ", only " + names(sheets)));
    }

    private static Sheet likeliest(List<Sheet> sheets, Predicate<String> knownHeader) throws IOException {
        List<Sheet> best = new ArrayList<>();
        int bestScore = 0;
        for (Sheet sheet : sheets) {
            List<RawRow> first;
            try (Stream<Row> rows = sheet.openStream()) {
                first = raw(rows).limit(Heading.SEARCHED_ROWS).toList();
            }
            boolean hasData = first.stream().anyMatch(row -> row.numbers() > 0);
            if (!hasData || sheet.getVisibility() != SheetVisibility.VISIBLE) {
                continue;
            }
            int score = 1 + Heading.likeness(first, knownHeader);
            if (score > bestScore) {
                best.clear();
                bestScore = score;
            }
            if (score == bestScore) {
                best.add(sheet);
            }
        }
        if (best.size() > 1) {
            throw InputException.inOption(
                    "sheet",
                    "the sheets " + names(best) + " could each be the table; keep one of them, or for trials choose"
                            + " one with --sheet");
        }
        return best.isEmpty() ? sheets.get(0) : best.get(0);
    }

    private static String names(List<Sheet> sheets) {
        return Phrases.list(
                sheets.stream().map(sheet -> Phrases.quote(sheet.getName())).toList());
    }

    private static Stream<RawRow> raw(Stream<Row> rows) {
        return rows.map(Workbook::raw).filter(row -> row.width() > 0);
    }

    private static RawRow raw(Row row) {
        List<String> cells = new ArrayList<>();
        long characters = 0;
        for (Cell cell : row) {
            String text = cell == null ? "" : CellText.clean(text(cell));
            characters += text.length();
            InputLimits.checkRow(row.getRowNum(), cells.size() + 1, text.length(), characters);
            cells.add(text);
        }
        return new RawRow(row.getRowNum(), cells, false);
    }

    private static String text(Cell cell) {
        if (cell.getValue() instanceof Boolean truth) {
            return truth ? "TRUE" : "FALSE";
        }
        String raw = cell.getRawValue() == null ? "" : cell.getRawValue();
        if (cell.getValue() == null && cell.getFormula() != null) {
            // Libraries write formulas without working them out; but one that mentions "" may have come to nothing.
            return cell.getFormula().contains("\"\"") ? "" : "=" + cell.getFormula();
        }
        if (!(cell.getValue() instanceof BigDecimal)) {
            return raw;
        }
        String format = cell.getDataFormatString() == null ? "" : cell.getDataFormatString();
        double value = Double.parseDouble(raw);
        if (format.length() < 40
                && DATE.matcher(format).matches()
                && cell.getFormula() == null
                && value >= 0
                && value < 1e6) {
            LocalDateTime date = cell.asDate();
            return date.toLocalTime().equals(LocalTime.MIDNIGHT)
                    ? date.toLocalDate().toString()
                    : date.toString();
        }
        String digits = Numbers.significant(value, SPREADSHEET_DIGITS);
        // The id 007 is stored as 7 with the format 000.
        boolean padded = PADDED.matcher(format).matches() && value >= 0 && value == Math.rint(value);
        return padded ? "0".repeat(Math.max(0, format.length() - digits.length())) + digits : digits;
    }
}
