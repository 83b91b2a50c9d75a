package org.earshot.report;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The works that a methods paragraph may cite. */
final class References {
    /** A work, and the pattern by which a sentence names its authors. */
    private record Work(String cited, String reference) {}

    private static final String MODEL =
            "Barumerli, R., Brinkmann, F., Zanoni, E., Hoyer, A., Picinali, L. and Geronazzo, M."
                    + " (2026). Statistical validation and full-sphere extension of a Bayesian model for human static sound"
                    + " localisation.";

    private static final List<Work> WORKS = List.of(
            new Work(
                    "Barumerli et al.,? \\(?2023",
                    "Barumerli, R., Majdak, P., Geronazzo, M., Meijer, D., Avanzini, F. and Baumgartner, R. (2023)."
                            + " A Bayesian model for human directional localization of broadband static sound sources."
                            + " Acta Acustica 7, 12."),
            new Work(
                    "Kass (and|&) Raftery",
                    "Kass, R. E. and Raftery, A. E. (1995). Bayes factors. Journal of the American Statistical"
                            + " Association 90(430), 773–795."),
            new Work(
                    "Middlebrooks",
                    "Middlebrooks, J. C. (1999). Virtual localization improved by scaling nonindividualized"
                            + " external-ear transfer functions in frequency. Journal of the Acoustical Society of"
                            + " America 106(3), 1493–1510."),
            new Work(
                    "Schwarz",
                    "Schwarz, G. (1978). Estimating the dimension of a model. Annals of Statistics 6(2), 461–464."),
            new Work(
                    "Vehtari",
                    "Vehtari, A., Gelman, A., Simpson, D., Carpenter, B. and Bürkner, P.-C. (2021). Rank-normalization,"
                            + " folding, and localization: an improved R-hat for assessing convergence of MCMC. Bayesian"
                            + " Analysis 16(2), 667–718."));

    private References() {}

    /** The model's paper, and then every other work whose authors the text names. */
    static List<String> citedBy(String methods) {
        return Stream.concat(
                        Stream.of(MODEL),
                        WORKS.stream()
                                .filter(work -> Pattern.compile(work.cited())
                                        .matcher(methods)
                                        .find())
                                .map(Work::reference))
                .toList();
    }
}
