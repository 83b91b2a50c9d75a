package org.earshot.cues;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.earshot.formats.sofa.Hrtf;
import org.earshot.problem.InputException;
import org.earshot.problem.Numbers;
import org.earshot.sphere.Direction;
import org.jspecify.annotations.Nullable;

/** Takes amplitude cues from impulse responses. */
final class CueExtractor {
    /** Of those that are filtered together: the filters' states fit the first-level cache, and the responses 8 MB. */
    private static final int MOST_DIRECTIONS = 160;

    private static final int MOST_SAMPLES = 1 << 20;

    private final Hrtf hrtf;
    private final List<String> warnings;
    private final double[] centres;
    private final Filter leftEqualiser;
    private final Filter rightEqualiser;
    private final Filter colour;
    private final int taps;
    private final TimeDifference timeDifference;
    private final List<Gammatone> bands;

    private CueExtractor(Hrtf hrtf, CueSettings settings, @Nullable Source source) {
        double rate = hrtf.sampleRate();
        this.hrtf = hrtf;
        warnings = new ArrayList<>(hrtf.warnings());
        centres = carriedBands(settings, rate, warnings);
        leftEqualiser = settings.dtf() ? CommonPart.inverse(hrtf.left(), hrtf.directions(), rate) : Filter.FLAT;
        rightEqualiser = settings.dtf() ? CommonPart.inverse(hrtf.right(), hrtf.directions(), rate) : Filter.FLAT;
        colour = source == null ? Filter.FLAT : source.filter(rate, centres);
        if (source != null) {
            source.warning(centres).ifPresent(warnings::add);
        }
        int tails = Math.max(leftEqualiser.tail(), rightEqualiser.tail()) + colour.tail();
        taps = tails == 0
                ? hrtf.length()
                : Fourier.holding(hrtf.length() + tails).length();
        timeDifference = new TimeDifference(rate, taps);
        bands = Arrays.stream(centres)
                .mapToObj(centre -> new Gammatone(centre, rate, taps))
                .toList();
    }

    static CueSet cues(Hrtf hrtf, CueSettings settings, @Nullable Source source) {
        return new CueExtractor(hrtf, settings, source).extract();
    }

    private CueSet extract() {
        int count = hrtf.size();
        double scale = 1 / frontPeak();
        double[][] values = new double[count][CueSet.SPECTRA + 2 * centres.length];

        int together = Math.max(1, Math.min(MOST_DIRECTIONS, MOST_SAMPLES / (2 * taps)));
        for (int first = 0; first < count; first += together) {
            putCues(first, Arrays.copyOfRange(values, first, Math.min(count, first + together)), scale);
        }
        boolean delayed = Arrays.stream(hrtf.delays()).anyMatch(delay -> delay != 0);
        warnings.addAll(Plausibility.warnings(new CueSet(hrtf.directions(), values, centres, List.of()), delayed));
        return new CueSet(hrtf.directions(), values, centres, List.copyOf(warnings));
    }

    /** Fills the rows of the directions from {@code first} on. */
    private void putCues(int first, double[][] rows, double scale) {
        double[][] samples = new double[taps][2 * rows.length];
        int[] sounding = new int[2 * rows.length];
        for (int i = 0; i < rows.length; i++) {
            double[] left = heard(hrtf.left(first + i), leftEqualiser, scale);
            double[] right = heard(hrtf.right(first + i), rightEqualiser, scale);
            double seconds = (timeDifference.lag(left, right) + hrtf.delay(first + i)) / hrtf.sampleRate();
            rows[i][CueSet.ITD] = TimeDifference.cue(seconds);
            rows[i][CueSet.ILD] = levelDifference(left, right);
            sounding[2 * i] = putColumn(left, samples, 2 * i);
            sounding[2 * i + 1] = putColumn(right, samples, 2 * i + 1);
        }
        for (int band = 0; band < centres.length; band++) {
            double[] levels = bands.get(band).levels(samples, sounding);
            for (int i = 0; i < rows.length; i++) {
                rows[i][CueSet.SPECTRA + band] = levels[2 * i];
                rows[i][CueSet.SPECTRA + centres.length + band] = levels[2 * i + 1];
            }
        }
    }

    private double frontPeak() {
        int front = hrtf.directions().nearest(Direction.FRONT);
        return Math.max(peak(leftEqualiser.apply(hrtf.left(front))), peak(rightEqualiser.apply(hrtf.right(front))));
    }

    private double[] heard(double[] response, Filter equaliser, double scale) {
        double[] heard = Arrays.copyOf(colour.apply(equaliser.apply(response)), taps);
        for (int t = 0; t < heard.length; t++) {
            heard[t] *= scale;
        }
        return heard;
    }

    /** Answers the number of samples up to the last that is not 0. */
    private static int putColumn(double[] response, double[][] samples, int column) {
        int sounding = 0;
        for (int t = 0; t < response.length; t++) {
            samples[t][column] = response[t];
            sounding = response[t] == 0 ? sounding : t + 1;
        }
        return sounding;
    }

    private static double[] carriedBands(CueSettings settings, double rate, List<String> warnings) {
        double[] all = Bands.centres(settings.lowHz(), settings.highHz());
        double[] carried =
                Arrays.stream(all).filter(centre -> centre < rate / 2).toArray();
        String limit = "half the sampling rate, " + Numbers.brief(rate / 2) + " Hz";
        if (carried.length < 2) {
            throw new InputException("fewer than two bands lie below " + limit + "; lower the start of --band-range");
        }
        if (carried.length < all.length) {
            warnings.add((all.length - carried.length) + " of the " + all.length + " bands were dropped, because they"
                    + " are at or above " + limit);
        }
        return carried;
    }

    private static double peak(double[] response) {
        return Arrays.stream(response).map(Math::abs).max().orElseThrow();
    }

    /** The ILD, in dB. */
    static double levelDifference(double[] left, double[] right) {
        return 10 * StrictMath.log10(energy(left) / energy(right));
    }

    private static double energy(double[] response) {
        double sum = 0;
        for (double sample : response) {
            sum += sample * sample;
        }
        return sum;
    }
}
