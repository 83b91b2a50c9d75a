package org.earshot.formats.sofa;

import java.util.Locale;
import org.earshot.formats.Phrases;
import org.earshot.formats.hdf5.Hdf5File;
import org.earshot.problem.InputException;

/**
 * What a SOFA file says that it holds. The data decide where it says nothing, or names a general convention.
 *
 * @param name as the file gives it, or empty
 */
record SofaConvention(String name) {
    private static final String WANTED = "Earshot needs the free-field responses of two ears to sounds from many"
            + " directions, as in the convention SimpleFreeFieldHRIR";

    /** Refuses a file that is plainly something else. */
    static SofaConvention of(Hdf5File file) {
        SofaConvention convention = new SofaConvention(Phrases.shorten(file.attribute("SOFAConventions")));
        if (file.find("Data.IR").isEmpty() && file.find("Data.Real").isEmpty()) {
            throw convention.withoutResponses(file);
        }
        if (convention.says("headphone")) {
            throw convention.refuse("it holds headphone responses");
        }
        if (convention.says("directivity")) {
            throw convention.refuse("it holds the directivity of a source");
        }
        String room = file.attribute("RoomType").toLowerCase(Locale.ROOT);
        boolean reverberant = room.matches("reverberant|shoebox|dae") && !convention.isForHrtfs();
        if (reverberant || convention.says("room") || convention.says("brir")) {
            throw convention.refuse("it holds the responses of a room");
        }
        return convention;
    }

    private InputException withoutResponses(Hdf5File file) {
        if (file.find("Data.SOS").isPresent()) {
            return new InputException("it holds filter sections (" + (name.isEmpty() ? "Data.SOS" : name)
                    + "), not impulse responses or spectra; convert it to SimpleFreeFieldHRIR, as"
                    + " SOFAconvertConventions of the SOFA Toolbox does");
        }
        if (name.isEmpty()) {
            return new InputException("this is an HDF5 file but not a SOFA file: it has neither Data.IR nor Data.Real;"
                    + " save the HRTF with a SOFA library");
        }
        return refuse("it has neither Data.IR nor Data.Real");
    }

    /** Says why the file is not an HRTF, and names its convention. */
    InputException refuse(String reason) {
        String kind = name.isEmpty() ? "file" : name + " file";
        return new InputException("this " + kind + " is not an HRTF: " + reason + ". " + WANTED);
    }

    boolean isForHrtfs() {
        return says("freefield") && !says("directivity");
    }

    private boolean says(String word) {
        return name.toLowerCase(Locale.ROOT).contains(word);
    }
}
