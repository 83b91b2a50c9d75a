package org.earshot.formats.hdf5;

import io.jhdf.exceptions.HdfChecksumMismatchException;
import io.jhdf.exceptions.HdfException;
import io.jhdf.exceptions.UnsupportedHdfException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.earshot.formats.Phrases;
import org.earshot.problem.InputException;

/** Says why jHDF could not read a file. Only one that contradicts its own checksums or sizes is called damaged. */
final class Hdf5Failure {
    static final String REWRITE = "rewrite it with nccopy -k netCDF-4 -d 1 old.sofa new.sofa";

    // jHDF gives most causes no class of their own, so its words tell them apart.
    private static final Pattern NEWER = Pattern.compile("(datatype|layout) (message )?version\\D*([45])\\b");
    private static final Pattern UNKNOWN = Pattern.compile("^(Unrecognized|Unsupported|Unknown) ");
    private static final Pattern UNWRITTEN =
            Pattern.compile("No chunk with offset.*|Failed to read chunk .* at address -1");

    private Hdf5Failure() {}

    static InputException explain(Throwable failure, String part) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            String words = cause instanceof HdfException ? String.valueOf(cause.getMessage()) : "";
            Matcher newer = NEWER.matcher(words);
            if (cause instanceof HdfChecksumMismatchException) {
                return damaged(part);
            } else if (UNWRITTEN.matcher(words).matches()) {
                return new InputException(
                        part
                                + " was never written, so the program that saved the file may have stopped early; save it again");
            } else if (newer.find()) {
                return feature(
                        newer.group(1) + " version " + newer.group(3) + ", as the newest HDF5 libraries write it",
                        "in h5py, save it without libver='latest', or else " + REWRITE);
            } else if (cause instanceof UnsupportedHdfException
                    || UNKNOWN.matcher(words).find()) {
                return feature(Phrases.printable(words), REWRITE);
            }
        }
        return new InputException("Earshot cannot read " + part + "; if other programs open the file, " + REWRITE
                + ", and if they do not, download or copy it again");
    }

    static InputException damaged(String part) {
        return new InputException(
                "the file is damaged or cut short: " + part + " cannot be read; download or copy it again");
    }

    private static InputException feature(String name, String remedy) {
        return new InputException("the file uses an HDF5 feature that Earshot cannot read (" + name + "); " + remedy);
    }
}
