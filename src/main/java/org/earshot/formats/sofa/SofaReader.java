package org.earshot.formats.sofa;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.earshot.formats.InputLimits;
import org.earshot.formats.Signature;
import org.earshot.formats.hdf5.Hdf5File;
import org.earshot.formats.hdf5.Hdf5Variable;
import org.earshot.formats.sofa.SofaSources.Source;
import org.earshot.problem.InputException;
import org.earshot.problem.Numbers;
import org.earshot.sphere.Directions;
import org.jspecify.annotations.Nullable;

/** Reads an HRTF from a SOFA file (AES69) that holds impulse responses or spectra. Receiver 0 is the left ear. */
public final class SofaReader {
    private static final double LOWEST_RATE = 8_000;
    private static final double HIGHEST_RATE = 768_000;
    /** No sample is this large, but netCDF's mark for a value that was never written is. */
    private static final double LARGEST = 1e30;
    /** A response whose peak is this far below the file's highest has no level to speak of. */
    private static final double SILENT = 1e-15;

    private final Hdf5File file;
    private final SofaLayout layout;
    private final int[] chosen;

    private SofaReader(Hdf5File file, SofaLayout layout, int[] chosen) {
        this.file = file;
        this.layout = layout;
        this.chosen = chosen;
    }

    /**
     * @param distance in metres, for a file with several; null for the farthest
     * @throws InputException whose message leaves the file's name to the caller
     */
    public static Hrtf read(Path path, @Nullable Double distance) {
        Signature signature = Signature.of(path);
        if (signature != Signature.HDF5) {
            throw signature.insteadOf("a SOFA file");
        }
        Hdf5File file = Hdf5File.open(path);
        SofaConvention convention = SofaConvention.of(file);
        Optional<Hdf5Variable> impulses = file.find("Data.IR");
        Hdf5Variable data = impulses.orElseGet(() -> file.variable("Data.Real"));
        SofaLayout layout = SofaLayout.of(file, convention, data);
        data.checkStored();

        List<String> warnings = new ArrayList<>();
        List<Source> sources = SofaSources.read(file, layout);
        int[] chosen = SourceChoice.of(sources, distance, warnings);
        if (chosen.length == 1) {
            throw convention.refuse("it has a single source direction");
        }
        SofaReader reader = new SofaReader(file, layout, chosen);
        double[][][] ears = reader.finite(data);
        double sampleRate = impulses.isPresent() ? reader.sampleRate() : reader.fromSpectra(ears, warnings);
        reader.checkSound(ears);
        Directions directions = Directions.of(
                Arrays.stream(chosen).mapToObj(i -> sources.get(i).direction()).toList());
        return new Hrtf(directions, sampleRate, ears[0], ears[1], reader.delays(sampleRate), warnings);
    }

    /** Whether {@link #read} takes the complex conjugates of its spectra. */
    public static boolean hasConjugateSpectra(Path path) {
        return Hdf5File.open(path).find("Data.IR").isEmpty()
                && read(path, null).warnings().contains(Spectra.CONJUGATED);
    }

    private double fromSpectra(double[][][] real, List<String> warnings) {
        InputLimits.checkMemory(4L * chosen.length * layout.length() * Double.BYTES);
        Spectra spectra = Spectra.of(file, real, finite(file.variable("Data.Imag")));
        double rate = plausible(spectra.sampleRate(), "twice its highest frequency");
        spectra.invert(warnings);
        return rate;
    }

    private double sampleRate() {
        Hdf5Variable variable = file.variable("Data.SamplingRate");
        if (variable.size() != 1 && variable.size() != layout.measurements()) {
            throw new InputException(variable.describe() + ", not one value or one a measurement; correct it");
        }
        double[] rates = variable.values();
        if (Arrays.stream(rates).distinct().count() > 1) {
            throw new InputException("Data.SamplingRate differs between measurements; resample them to one rate");
        }
        return plausible(rates[0] * Spectra.hertz(variable), "Data.SamplingRate");
    }

    private static double plausible(double rate, String origin) {
        if (!(rate >= LOWEST_RATE && rate <= HIGHEST_RATE)) {
            throw new InputException("its sampling rate (" + origin + ") is " + Numbers.brief(rate) + " Hz, outside "
                    + Numbers.brief(LOWEST_RATE) + " to " + Numbers.brief(HIGHEST_RATE) + " Hz; give it in hertz");
        }
        return rate;
    }

    private double[] delays(double sampleRate) {
        double[] delays = new double[chosen.length];
        Hdf5Variable variable = file.find("Data.Delay").orElse(null);
        if (variable == null || variable.isEmpty() || variable.size() == 1) {
            return delays;
        }
        int size = variable.size();
        boolean perEmitter = size == 2 * layout.emitters() || size == 2 * layout.sources();
        boolean earsSecond = size == 2 || (variable.rank() > 1 && variable.extent(1) == 2);
        if (!earsSecond || !(perEmitter || size == 2 || size == 2 * layout.measurements())) {
            throw new InputException(variable.describe() + ", not 1 × 2 or measurements × 2; correct it");
        }
        double[] values = variable.values();
        for (int i = 0; i < chosen.length; i++) {
            int left = perEmitter ? layout.row(chosen[i], 0) : 2 * (chosen[i] / layout.emitters());
            int right = left + (perEmitter ? layout.emitters() : 1);
            delays[i] = values[left % size] - values[right % size];
            if (!(Math.abs(delays[i]) < sampleRate)) {
                throw new InputException("Data.Delay is not a usable number of samples at direction " + chosen[i]
                        + " (counting from 0); correct it");
            }
        }
        return delays;
    }

    private double[][][] finite(Hdf5Variable data) {
        double[][][] ears = layout.read(data, chosen);
        for (int i = 0; i < chosen.length; i++) {
            for (int ear = 0; ear < 2; ear++) {
                double peak = peak(ears[ear][i]);
                if (!(peak < LARGEST)) {
                    String value = Double.isNaN(peak) ? "a NaN (not a number)" : "an infinite or unwritten value";
                    throw faulty(data.name() + " holds " + value, i, ear);
                }
            }
        }
        return ears;
    }

    private void checkSound(double[][][] ears) {
        double[][] peaks = {
            Arrays.stream(ears[0]).mapToDouble(SofaReader::peak).toArray(),
            Arrays.stream(ears[1]).mapToDouble(SofaReader::peak).toArray()
        };
        double floor = Math.max(SILENT * Math.max(peak(peaks[0]), peak(peaks[1])), 1 / LARGEST);
        for (int i = 0; i < chosen.length; i++) {
            for (int ear = 0; ear < 2; ear++) {
                if (peaks[ear][i] <= floor) {
                    throw faulty("the response is silent", i, ear);
                }
            }
        }
    }

    private static double peak(double[] values) {
        double peak = 0;
        for (double value : values) {
            peak = Math.max(peak, Math.abs(value));
        }
        return peak;
    }

    private InputException faulty(String fault, int direction, int ear) {
        return new InputException(fault + " at direction " + chosen[direction] + " (counting from 0), "
                + (ear == 0 ? "left" : "right") + " ear; repair or remove that measurement");
    }
}
