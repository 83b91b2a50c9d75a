package org.earshot.formats.text;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A small .xlsx workbook with shared strings, as Excel writes them. */
public final class WorkbookSketch {
    private static final String OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    private final Map<String, String> sheets = new LinkedHashMap<>();
    private final List<String> strings = new ArrayList<>();

    /**
     * @param rows with commas between cells. "7@1" is 7 in the format 000 and "45000@2" a date; "=A1" is a formula
     *     without a result, and "=A1:5" one with.
     */
    public WorkbookSketch sheet(String name, String rows) {
        StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
        int number = 0;
        for (String row : rows.split("\n", -1)) {
            xml.append("<row r='").append(++number).append("'>");
            char column = 'A';
            for (String text : row.split(",", -1)) {
                xml.append(text.isEmpty() ? "" : "<c r='" + column + number + "'" + cell(text) + "</c>");
                column++;
            }
            xml.append("</row>");
        }
        sheets.put(name, xml + "</sheetData></worksheet>");
        return this;
    }

    private String cell(String text) {
        String[] parts = text.split("[@:]", -1);
        if (text.startsWith("=")) {
            return "><f>" + parts[0].substring(1) + "</f>" + (parts.length > 1 ? "<v>" + parts[1] + "</v>" : "");
        }
        if (parts[0].matches("-?[\\d.]+")) {
            return " s='" + (parts.length > 1 ? parts[1] : "0") + "'><v>" + parts[0] + "</v>";
        }
        strings.add("<si><t>" + text + "</t></si>");
        return " t='s'><v>" + (strings.size() - 1) + "</v>";
    }

    public Map<String, String> parts() {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder list = new StringBuilder();
        StringBuilder links = new StringBuilder();
        sheets.forEach((name, xml) -> {
            int id = parts.size() + 1;
            parts.put("xl/worksheets/sheet" + id + ".xml", xml);
            list.append("<sheet name='" + name + "' sheetId='" + id + "' r:id='r" + id + "'/>");
            links.append("<Relationship Id='r" + id + "' Target='worksheets/sheet" + id + ".xml'/>");
        });
        parts.put("xl/workbook.xml", "<workbook xmlns:r='" + OFFICE + "'><sheets>" + list + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.put("xl/sharedStrings.xml", "<sst>" + String.join("", strings) + "</sst>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='000'/></numFmts>"
                        + "<cellXfs><xf numFmtId='0'/><xf numFmtId='164'/><xf numFmtId='14'/></cellXfs></styleSheet>");
        parts.put(
                "[Content_Types].xml",
                "<Types>" + type("workbook", "sheet.main") + type("sharedStrings", "sharedStrings")
                        + type("styles", "styles") + "</Types>");
        return parts;
    }

    private static String type(String part, String kind) {
        return "<Override PartName='/xl/" + part + ".xml' ContentType='" + TYPE + kind + "+xml'/>";
    }

    byte[] bytes() throws IOException {
        return zip(parts());
    }

    public static byte[] zip(Map<String, String> parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTime(1_000_000_000_000L);
                zip.putNextEntry(entry);
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
