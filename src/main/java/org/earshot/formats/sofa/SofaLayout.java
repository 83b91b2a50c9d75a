package org.earshot.formats.sofa;

import java.util.Arrays;
import org.earshot.formats.InputLimits;
import org.earshot.formats.hdf5.Hdf5File;
import org.earshot.formats.hdf5.Hdf5Variable;
import org.earshot.problem.InputException;

/**
 * The axes of a SOFA file's data: measurements, two receivers, samples or frequencies, and in some conventions emitters.
 * Each pair of a measurement and an emitter is one <em>source</em>.
 *
 * @param emittersLast false for the early data type FIRE, which has its emitters before the samples
 */
record SofaLayout(int measurements, int length, int emitters, boolean emittersLast) {
    static SofaLayout of(Hdf5File file, SofaConvention convention, Hdf5Variable data) {
        if (data.rank() != 3 && data.rank() != 4) {
            throw convention.refuse(data.describe() + ", not measurements × 2 ears × samples");
        }
        if (data.extent(1) != 2) {
            throw convention.refuse("the number of its receivers is " + data.extent(1));
        }
        boolean emittersLast =
                data.rank() == 3 || !(file.attribute("DataType").equalsIgnoreCase("FIRE") || data.extent(2) == 1);
        long length = data.extent(emittersLast ? 2 : 3);
        long emitters = data.rank() == 3 ? 1 : data.extent(emittersLast ? 3 : 2);
        if ((double) data.extent(0) * emitters > InputLimits.DIRECTIONS) {
            throw new InputException(data.describe() + ", and the limit is " + InputLimits.count(InputLimits.DIRECTIONS)
                    + " directions; keep fewer of them");
        }
        if (length > InputLimits.RESPONSE_SAMPLES) {
            throw new InputException(data.describe() + ", and the limit is "
                    + InputLimits.count(InputLimits.RESPONSE_SAMPLES) + " samples a response; shorten the responses");
        }
        if (data.size() == 0 || length < 2) {
            throw convention.refuse(data.describe());
        }
        return new SofaLayout((int) data.extent(0), (int) length, (int) emitters, emittersLast);
    }

    int sources() {
        return measurements * emitters;
    }

    /** The data of the chosen sources, by ear and then in the order chosen. */
    double[][][] read(Hdf5Variable data, int[] chosen) {
        if (data.size() != (long) sources() * 2 * length) {
            throw new InputException(data.describe() + ", unlike the rest of the data; save the HRTF again");
        }
        InputLimits.checkMemory(data.checkStored() + 2L * chosen.length * length * Double.BYTES);
        double[][][] ears = new double[2][chosen.length][length];
        double[] unwanted = new double[length];
        double[][] rows = new double[2 * sources()][];
        Arrays.fill(rows, unwanted);
        for (int i = 0; i < chosen.length; i++) {
            rows[row(chosen[i], 0)] = ears[0][i];
            rows[row(chosen[i], 1)] = ears[1][i];
        }
        if (emitters == 1 || !emittersLast) {
            data.read((index, value) -> rows[index / length][index % length] = value);
        } else {
            data.read((index, value) -> {
                int sample = index / emitters;
                rows[sample / length * emitters + index % emitters][sample % length] = value;
            });
        }
        return ears;
    }

    /** Where a source's ear comes in an array of measurements × receivers × emitters. */
    int row(int source, int ear) {
        return (source / emitters * 2 + ear) * emitters + source % emitters;
    }
}
