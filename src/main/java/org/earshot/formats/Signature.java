package org.earshot.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import org.earshot.problem.InputException;

/** What a file is, by its first bytes. Names say nothing: uploads and cached files have none. */
public enum Signature {
    EMPTY("empty"),
    HDF5("an HDF5 file, as SOFA files are; save a table as CSV, or from Octave with save -v7"),
    NETCDF_3("a netCDF-3 file; convert it with nccopy -k netCDF-4"),
    MATLAB("a MATLAB file; save an HRTF from it with SOFAsave"),
    OCTAVE("in Octave's own format; save it again with save -v7"),
    JSON("JSON; write it out as CSV, with a row for each trial or direction"),
    PYTHON_DATA("a NumPy, pickle, Parquet or Feather file; write it out as CSV, as to_csv of pandas does"),
    STATISTICS_DATA("a data file of R, SPSS or Stata; export it from there as CSV"),
    ZIP("a zip archive or a workbook"),
    OLD_EXCEL("an .xls workbook or one with a password; save it as .xlsx or CSV, without a password"),
    COMPRESSED("compressed; unpack it first, or if R saved it, write it out with write.csv"),
    WAV("a WAV sound file"),
    DOCUMENT("a PDF or a picture"),
    WEB_PAGE("a web page or XML, as a failed download leaves; fetch the file itself"),
    GIT_LFS("a Git LFS pointer; fetch the file itself with git lfs pull"),
    /** Text, or nothing that is known. */
    OTHER("text or of an unknown kind");

    /** An HDF5 file may start with a block of the user's own, of 512 bytes or a higher power of two. */
    private static final int HEAD = 8192 + 8;

    private static final String HDF5_MARK = "\u0089HDF\r\n\u001a\n";

    /** A title such as "[Results]" or "{pilot}" does not fit. */
    private static final Pattern JSON_START =
            Pattern.compile("(\u00ef\u00bb\u00bf)?\\s*(\\[[\\s\\[]*\\{|\\{)\\s*\"[^\"]*\"\\s*:|\\s*\\[\\s*\\[");

    private final String description;

    Signature(String description) {
        this.description = description;
    }

    public static Signature of(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return of(new String(in.readNBytes(HEAD), StandardCharsets.ISO_8859_1));
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    private static Signature of(String head) {
        if (head.isEmpty()) {
            return EMPTY;
        }
        if (head.startsWith("MATLAB ") && head.startsWith(" MAT-file", 10)) {
            return MATLAB;
        }
        for (int offset = 0; offset < head.length(); offset = Math.max(512, 2 * offset)) {
            if (head.startsWith(HDF5_MARK, offset)) {
                return HDF5;
            }
        }
        if (starts(head, "CDF\1", "CDF\2", "CDF\5")) {
            return NETCDF_3;
        }
        if (starts(head, "PK\3\4", "PK\5\6")) {
            return ZIP;
        }
        if (starts(head, "\u00d0\u00cf\u0011\u00e0")) {
            return OLD_EXCEL;
        }
        if (starts(head, "\u001f\u008b", "BZh9", "\u00fd7zXZ", "7z\u00bc\u00af", "Rar!", "(\u00b5/\u00fd")) {
            return COMPRESSED;
        }
        if (starts(head, "RIFF", "RF64") && head.startsWith("WAVE", 8)) {
            return WAV;
        }
        if (starts(head, "%PDF", "\u0089PNG", "\u00ff\u00d8\u00ff")) {
            return DOCUMENT;
        }
        if (starts(head.stripLeading().toLowerCase(Locale.ROOT), "<!doctype", "<html", "<?xml")) {
            return WEB_PAGE;
        }
        return starts(head, "version https://git-lfs") ? GIT_LFS : ofAnotherProgram(head);
    }

    private static Signature ofAnotherProgram(String head) {
        if (starts(head, "Octave-1-") || (head.startsWith("# Created by Octave") && head.contains("struct\n"))) {
            return OCTAVE;
        }
        if (starts(head, "\u0093NUMPY", "PAR1\u0015", "ARROW1\0", "\u0080\u0004\u0095", "\u0080\u0005\u0095")) {
            return PYTHON_DATA;
        }
        if (starts(head, "RDX2\n", "RDX3\n", "$FL2", "$FL3", "<stata_dta>")) {
            return STATISTICS_DATA;
        }
        return JSON_START.matcher(head).lookingAt() ? JSON : OTHER;
    }

    private static boolean starts(String head, String... marks) {
        for (String mark : marks) {
            if (head.startsWith(mark)) {
                return true;
            }
        }
        return false;
    }

    /** Whether tables are read from this kind of file. */
    public boolean mayHoldTable() {
        return this == OTHER || this == ZIP || this == MATLAB;
    }

    /** Says that the file is of this kind, where another was wanted. */
    public InputException insteadOf(String wanted) {
        return new InputException("this is not " + wanted + ": it is " + description);
    }

    /** The exception's own text would hold a path, which on a server is not the user's. */
    public static InputException unreadable(IOException cause) {
        return new InputException("the file cannot be read (" + cause.getClass().getSimpleName()
                + "); check that it is a file, and that you may read it");
    }
}
