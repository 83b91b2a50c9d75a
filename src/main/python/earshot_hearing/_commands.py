"""A function for each command that computes.

Written from Earshot's catalogue by `mvn -q -Dbench=PythonFunctions`, so change the options there.
"""

from typing import Literal

from ._inputs import Hrtfs, OneHrtf, PathLike, Several, Table
from ._results import Result
from ._running import run as _run

__all__ = [
    "check",
    "compare",
    "cues",
    "demo",
    "evaluate",
    "fit",
    "likelihood",
    "metrics",
    "posterior",
    "rank",
    "recover",
    "sensitivity",
    "simulate",
    "stability",
    "template",
]


def fit(
    trials: Table,
    *,
    hrtf: Hrtfs | None = None,
    model: Literal["bayesian", "mixture"] | None = None,
    participant: Several[str | float] | None = None,
    where: Several[str | float] | None = None,
    column: Several[str | float] | None = None,
    angles: Literal["degrees", "radians"] | None = None,
    azimuth: Literal["counterclockwise", "clockwise"] | None = None,
    axes: str | float | None = None,
    sheet: str | float | None = None,
    by: Several[str | float] | None = None,
    stimulus: Hrtfs | None = None,
    stimulus_column: str | float | None = None,
    source_column: str | float | None = None,
    interpolation: (
        Several[Literal["barumerli2023", "SH", "SHMAX", "barycentric", "none", "barumerli2023_untruncated",
        "barumerli2023_published", "nearest", "all"]] | None
    ) = None,
    cues: Literal["amplitude", "gradient"] | None = None,
    sh_order: int | None = None,
    grid: int | Table | None = None,
    band_range: Several[str | float] | None = None,
    distance: float | None = None,
    dtf: bool | None = None,
    source: Several[PathLike] | None = None,
    level: Literal["mean", "peak"] | None = None,
    responses: Literal["targets", "ring"] | Table | None = None,
    prior: Literal["horizon", "uniform"] | Table | None = None,
    band_weights: Table | None = None,
    decision: Literal["map", "sample"] | None = None,
    joint: bool | None = None,
    free: (
        Several[Literal["sigma_itd", "sigma_ild", "sigma_spectral", "sigma_prior", "kappa_motor", "lapse",
        "prior_centre", "bias_lateral", "bias_elevation", "gain_lateral", "gain_elevation", "pull_frontal",
        "pull_median", "pull_horizon", "sigma_plane", "sigma_polar", "confusion", "sigma_motor"]] | None
    ) = None,
    sigma_spectral: float | None = None,
    sigma_prior: float | None = None,
    sigma_motor: float | None = None,
    sigma_itd: float | None = None,
    sigma_ild: float | None = None,
    kappa_motor: float | None = None,
    lapse: float | None = None,
    prior_centre: float | None = None,
    bias_lateral: float | None = None,
    bias_elevation: float | None = None,
    gain_lateral: float | None = None,
    gain_elevation: float | None = None,
    pull_frontal: float | None = None,
    pull_median: float | None = None,
    pull_horizon: float | None = None,
    sigma_plane: float | None = None,
    precision: float | None = None,
    max_samples: int | None = None,
    samples: int | None = None,
    preset: Literal["full", "paper"] | None = None,
    seed: int | None = None,
    sigma_polar: float | None = None,
    confusion: float | None = None,
    details: bool = True,
    progress: bool | None = None,
) -> Result:
    """Fits each listener's spectral noise, prior width, motor noise and pointing habits.

    Parameters
    ----------
    trials
        The table of targets and responses, as CSV, TSV, xlsx or mat.
    hrtf
        The listeners' own HRTFs: a SOFA file or a table of cues, a folder to search for names that hold each
        participant's id, or a pattern such as 'db/{participant}/**/*_48kHz.sofa'.
    model
        The Bayesian listener, who hears through an HRTF, or the mixture, a description that needs none. Default:
        bayesian.
    participant
        Only these participants. For a table without that column, the listener's id.
    where
        Only the rows with COLUMN=VALUE, COLUMN=ONE,OTHER or COLUMN!=VALUE.
    column
        ROLE=HEADER for a column that is not recognised. The roles are participant, azi_target, ele_target, azi_response
        and ele_response, with lat_ and pol_, or x_, y_ and z_, for azi_ and ele_.
    angles
        The unit of the table's angles; degrees unless its headers say (rad).
    azimuth
        How the table's azimuths and lateral angles run: counterclockwise has +90° on the left. Default:
        counterclockwise.
    axes
        Where the table's x, y and z point, if not front,left,up. Unity's are right,up,front.
    sheet
        The sheet of a workbook, or the variable of a MATLAB file, if several hold trials.
    by
        Treats each participant's trials apart for each value of these columns.
    stimulus
        The HRTF that was played, if not the listener's own: one file for all, or files matched as with `hrtf`, or those
        that `stimulus_column` names.
    stimulus_column
        The column that names the HRTF played in each trial: a file of `stimulus` or `hrtf`, or 'own'.
    source_column
        The column that names the sound played in each trial: a file of `source`, or 'flat'.
    interpolation
        How cues get from the measured directions to the grid; 'all' is the first four. Default: SHMAX.
    cues
        The spectral cues: band levels, or their rises from band to band. Default: amplitude.
    sh_order
        The order of the spherical harmonics, in place of the interpolation's own. From 0 to 60.
    grid
        The template's grid: a number of evenly spread points, or a table of azimuth and elevation. Default: 2112.
    band_range
        The range of the bands' centres in Hz, as LOW,HIGH. Default: 700,18000.
    distance
        The distance to use, in metres, where an HRTF has several; else the farthest. From 0.01 to 100.
    dtf
        First remove the part of each HRTF that all directions share.
    source
        A WAV file of the sound that is played, if its spectrum is not flat; several, where a command takes
        `source_column`.
    level
        Match another HRTF or a source to the listener's own in mean level, or only in peak sample. Default: mean.
    responses
        If listeners could not point anywhere: they named one of their 'targets', pointed along the horizontal 'ring',
        or chose from a table of azimuth and elevation.
    prior
        Where listeners expect sounds: near the horizon, uniform, or a table of directions with a weight. Default:
        horizon.
    band_weights
        A table with a row per band, lowest first, and a column 'weight', or 'left' and 'right'. A band's noise is
        divided by it.
    decision
        Whether the listener takes the peak of the posterior, as in the paper, or draws from it. Default: map.
    joint
        Fits motor noise with the rest on the full likelihood, not first on lateral angles alone.
    free
        More parameters to fit. Spectral noise, prior width and motor noise are fitted unless given. A gain or a pull
        makes the fit joint.
    sigma_spectral
        Noise on each spectral cue, in dB; 10.4 unless given or fitted. From 0.1 to 1000.
    sigma_prior
        The width of the prior on elevation, in degrees; 69 unless given or fitted. From 1 to 1000.
    sigma_motor
        Motor noise in degrees, in place of `kappa_motor`. From 0 to 180.
    sigma_itd
        Noise on the ITD cue; 0.569 unless given or fitted. From 0.05 to 1000.
    sigma_ild
        Noise on the ILD, in dB; 1 unless given or fitted. From 0.1 to 1000.
    kappa_motor
        The concentration of the pointing scatter; 23.31 unless given or fitted. From 0.01 to 1000000.
    lapse
        The share of responses that fall anywhere; 0 unless given or fitted. From 0 to 0.5.
    prior_centre
        The elevation that the prior is centred on, in degrees; 0 unless given or fitted. From -60 to 60.
    bias_lateral
        Pointing bias to the left, in degrees; 0 unless given or fitted. From -30 to 30.
    bias_elevation
        Pointing bias upwards, in degrees; 0 unless given or fitted. From -30 to 30.
    gain_lateral
        How much the aim stretches left and right; 1 unless given or fitted. From 0.3 to 3.
    gain_elevation
        How much the aim stretches up and down; 1 unless given or fitted. From 0.3 to 3.
    pull_frontal
        The width of the strip whose responses the frontal plane absorbs, in degrees; 0 unless given or fitted. From 0
        to 1000.
    pull_median
        The width of the strip whose responses the median plane absorbs, in degrees; 0 unless given or fitted. From 0 to
        1000.
    pull_horizon
        The width of the strip whose responses the horizontal plane absorbs, in degrees; 0 unless given or fitted. From
        0 to 1000.
    sigma_plane
        The scatter across a plane of the responses on it, in degrees; 1 unless given or fitted. From 0.3 to 5.
    precision
        Sampling goes on until nll_se is at most this. From 0.01 to 100. Default: 0.5.
    max_samples
        The samples per target at which it gives up on `precision`. From 64 to 16777216. Default: 1048576.
    samples
        Exactly this many plain samples per target, as in the paper. The nll is then too high. From 1 to 16777216.
    preset
        'full' describes real listeners best: a sampled decision, and a joint fit with lapses, ILD noise and all
        pointing habits. 'paper' has the authors' 200 plain samples to fit, 500 for the nll, and peak levels.
    seed
        Names the random numbers; the same seed gives the same digits. Default: 1.
    sigma_polar
        The mixture model's scatter in polar angle, in degrees; 20 unless given or fitted. From 3 to 90.
    confusion
        The mixture model's share of front-back confusions; 0.1 unless given or fitted. From 0 to 0.5.
    details
        Whether to make the other tables and the report too. The main table is the same either way.
    progress
        Whether to show a progress bar. Default: in a terminal or a notebook.

    Returns
    -------
    Result
        The command's table, as a DataFrame that also has `tables`, `report` and `attachments`.
    """
    return _run("fit", locals())


def posterior(
    trials: Table,
    *,
    hrtf: Hrtfs | None = None,
    model: Literal["bayesian", "mixture"] | None = None,
    participant: Several[str | float] | None = None,
    where: Several[str | float] | None = None,
    column: Several[str | float] | None = None,
    angles: Literal["degrees", "radians"] | None = None,
    azimuth: Literal["counterclockwise", "clockwise"] | None = None,
    axes: str | float | None = None,
    sheet: str | float | None = None,
    by: Several[str | float] | None = None,
    stimulus: Hrtfs | None = None,
    stimulus_column: str | float | None = None,
    source_column: str | float | None = None,
    group: bool | None = None,
    priors: Several[str | float] | None = None,
    free: (
        Several[Literal["sigma_itd", "sigma_ild", "sigma_spectral", "sigma_prior", "kappa_motor", "lapse",
        "prior_centre", "bias_lateral", "bias_elevation", "gain_lateral", "gain_elevation", "pull_frontal",
        "pull_median", "pull_horizon", "sigma_plane", "sigma_polar", "confusion", "sigma_motor"]] | None
    ) = None,
    tolerance: float | None = None,
    spread_prior: float | None = None,
    draws: int | None = None,
    max_thinning: int | None = None,
    interpolation: (
        Several[Literal["barumerli2023", "SH", "SHMAX", "barycentric", "none", "barumerli2023_untruncated",
        "barumerli2023_published", "nearest", "all"]] | None
    ) = None,
    cues: Literal["amplitude", "gradient"] | None = None,
    sh_order: int | None = None,
    grid: int | Table | None = None,
    band_range: Several[str | float] | None = None,
    distance: float | None = None,
    dtf: bool | None = None,
    source: Several[PathLike] | None = None,
    level: Literal["mean", "peak"] | None = None,
    responses: Literal["targets", "ring"] | Table | None = None,
    prior: Literal["horizon", "uniform"] | Table | None = None,
    band_weights: Table | None = None,
    decision: Literal["map", "sample"] | None = None,
    sigma_spectral: float | None = None,
    sigma_prior: float | None = None,
    sigma_motor: float | None = None,
    sigma_itd: float | None = None,
    sigma_ild: float | None = None,
    kappa_motor: float | None = None,
    lapse: float | None = None,
    prior_centre: float | None = None,
    bias_lateral: float | None = None,
    bias_elevation: float | None = None,
    gain_lateral: float | None = None,
    gain_elevation: float | None = None,
    pull_frontal: float | None = None,
    pull_median: float | None = None,
    pull_horizon: float | None = None,
    sigma_plane: float | None = None,
    precision: float | None = None,
    max_samples: int | None = None,
    samples: int | None = None,
    preset: Literal["full", "paper"] | None = None,
    seed: int | None = None,
    sigma_polar: float | None = None,
    confusion: float | None = None,
    details: bool = True,
    progress: bool | None = None,
) -> Result:
    """Gives each listener's parameters with 95% intervals, and with `group` those of the whole group.

    Parameters
    ----------
    trials
        The table of targets and responses, as CSV, TSV, xlsx or mat.
    hrtf
        The listeners' own HRTFs: a SOFA file or a table of cues, a folder to search for names that hold each
        participant's id, or a pattern such as 'db/{participant}/**/*_48kHz.sofa'.
    model
        The Bayesian listener, who hears through an HRTF, or the mixture, a description that needs none. Default:
        bayesian.
    participant
        Only these participants. For a table without that column, the listener's id.
    where
        Only the rows with COLUMN=VALUE, COLUMN=ONE,OTHER or COLUMN!=VALUE.
    column
        ROLE=HEADER for a column that is not recognised. The roles are participant, azi_target, ele_target, azi_response
        and ele_response, with lat_ and pol_, or x_, y_ and z_, for azi_ and ele_.
    angles
        The unit of the table's angles; degrees unless its headers say (rad).
    azimuth
        How the table's azimuths and lateral angles run: counterclockwise has +90° on the left. Default:
        counterclockwise.
    axes
        Where the table's x, y and z point, if not front,left,up. Unity's are right,up,front.
    sheet
        The sheet of a workbook, or the variable of a MATLAB file, if several hold trials.
    by
        Treats each participant's trials apart for each value of these columns.
    stimulus
        The HRTF that was played, if not the listener's own: one file for all, or files matched as with `hrtf`, or those
        that `stimulus_column` names.
    stimulus_column
        The column that names the HRTF played in each trial: a file of `stimulus` or `hrtf`, or 'own'.
    source_column
        The column that names the sound played in each trial: a file of `source`, or 'flat'.
    group
        A hierarchical model of all listeners: means, spreads, and ratios between the values of `by`.
    priors
        A parameter's prior, such as 'sigma_spectral=lognormal(8, 0.5)': loguniform(from, to), which is the default,
        uniform(from, to), lognormal(median, SD of the log) or normal(mean, SD).
    free
        More parameters to integrate over. Spectral noise, prior width and motor noise are free unless given.
    tolerance
        Refines until the numerical error of medians and ends is at most this share of their interval. From 0.002 to 1.
        Default: 0.05.
    spread_prior
        With `group`, the scale of the half-normal prior on how much listeners' log values differ. From 0.01 to 10.
        Default: 1.
    draws
        Draws in each of the 4 chains of `group` and posterior.nc. From 20 to 10000. Default: 500.
    max_thinning
        With `group`, chains that mixed poorly go on until they are at most this many times as long. From 1 to 1024.
        Default: 16.
    interpolation
        How cues get from the measured directions to the grid; 'all' is the first four. Default: SHMAX.
    cues
        The spectral cues: band levels, or their rises from band to band. Default: amplitude.
    sh_order
        The order of the spherical harmonics, in place of the interpolation's own. From 0 to 60.
    grid
        The template's grid: a number of evenly spread points, or a table of azimuth and elevation. Default: 2112.
    band_range
        The range of the bands' centres in Hz, as LOW,HIGH. Default: 700,18000.
    distance
        The distance to use, in metres, where an HRTF has several; else the farthest. From 0.01 to 100.
    dtf
        First remove the part of each HRTF that all directions share.
    source
        A WAV file of the sound that is played, if its spectrum is not flat; several, where a command takes
        `source_column`.
    level
        Match another HRTF or a source to the listener's own in mean level, or only in peak sample. Default: mean.
    responses
        If listeners could not point anywhere: they named one of their 'targets', pointed along the horizontal 'ring',
        or chose from a table of azimuth and elevation.
    prior
        Where listeners expect sounds: near the horizon, uniform, or a table of directions with a weight. Default:
        horizon.
    band_weights
        A table with a row per band, lowest first, and a column 'weight', or 'left' and 'right'. A band's noise is
        divided by it.
    decision
        Whether the listener takes the peak of the posterior, as in the paper, or draws from it. Default: map.
    sigma_spectral
        Noise on each spectral cue, in dB; 10.4 unless given or fitted. From 0.1 to 1000.
    sigma_prior
        The width of the prior on elevation, in degrees; 69 unless given or fitted. From 1 to 1000.
    sigma_motor
        Motor noise in degrees, in place of `kappa_motor`. From 0 to 180.
    sigma_itd
        Noise on the ITD cue; 0.569 unless given or fitted. From 0.05 to 1000.
    sigma_ild
        Noise on the ILD, in dB; 1 unless given or fitted. From 0.1 to 1000.
    kappa_motor
        The concentration of the pointing scatter; 23.31 unless given or fitted. From 0.01 to 1000000.
    lapse
        The share of responses that fall anywhere; 0 unless given or fitted. From 0 to 0.5.
    prior_centre
        The elevation that the prior is centred on, in degrees; 0 unless given or fitted. From -60 to 60.
    bias_lateral
        Pointing bias to the left, in degrees; 0 unless given or fitted. From -30 to 30.
    bias_elevation
        Pointing bias upwards, in degrees; 0 unless given or fitted. From -30 to 30.
    gain_lateral
        How much the aim stretches left and right; 1 unless given or fitted. From 0.3 to 3.
    gain_elevation
        How much the aim stretches up and down; 1 unless given or fitted. From 0.3 to 3.
    pull_frontal
        The width of the strip whose responses the frontal plane absorbs, in degrees; 0 unless given or fitted. From 0
        to 1000.
    pull_median
        The width of the strip whose responses the median plane absorbs, in degrees; 0 unless given or fitted. From 0 to
        1000.
    pull_horizon
        The width of the strip whose responses the horizontal plane absorbs, in degrees; 0 unless given or fitted. From
        0 to 1000.
    sigma_plane
        The scatter across a plane of the responses on it, in degrees; 1 unless given or fitted. From 0.3 to 5.
    precision
        Sampling goes on until nll_se is at most this. From 0.01 to 100. Default: 0.5.
    max_samples
        The samples per target at which it gives up on `precision`. From 64 to 16777216. Default: 1048576.
    samples
        Exactly this many plain samples per target, as in the paper. The nll is then too high. From 1 to 16777216.
    preset
        'full' describes real listeners best: a sampled decision, and a joint fit with lapses, ILD noise and all
        pointing habits. 'paper' has the authors' 200 plain samples to fit, 500 for the nll, and peak levels.
    seed
        Names the random numbers; the same seed gives the same digits. Default: 1.
    sigma_polar
        The mixture model's scatter in polar angle, in degrees; 20 unless given or fitted. From 3 to 90.
    confusion
        The mixture model's share of front-back confusions; 0.1 unless given or fitted. From 0 to 0.5.
    details
        Whether to make the other tables and the report too. The main table is the same either way.
    progress
        Whether to show a progress bar. Default: in a terminal or a notebook.

    Returns
    -------
    Result
        The command's table, as a DataFrame that also has `tables`, `report` and `attachments`.
    """
    return _run("posterior", locals())


def likelihood(
    trials: Table,
    *,
    hrtf: Hrtfs | None = None,
    model: Literal["bayesian", "mixture"] | None = None,
    participant: Several[str | float] | None = None,
    where: Several[str | float] | None = None,
    column: Several[str | float] | None = None,
    angles: Literal["degrees", "radians"] | None = None,
    azimuth: Literal["counterclockwise", "clockwise"] | None = None,
    axes: str | float | None = None,
    sheet: str | float | None = None,
    by: Several[str | float] | None = None,
    stimulus: Hrtfs | None = None,
    stimulus_column: str | float | None = None,
    source_column: str | float | None = None,
    parameters: Table | None = None,
    sigma_spectral: float | None = None,
    sigma_prior: float | None = None,
    sigma_motor: float | None = None,
    sigma_itd: float | None = None,
    sigma_ild: float | None = None,
    kappa_motor: float | None = None,
    lapse: float | None = None,
    prior_centre: float | None = None,
    bias_lateral: float | None = None,
    bias_elevation: float | None = None,
    gain_lateral: float | None = None,
    gain_elevation: float | None = None,
    pull_frontal: float | None = None,
    pull_median: float | None = None,
    pull_horizon: float | None = None,
    sigma_plane: float | None = None,
    interpolation: (
        Several[Literal["barumerli2023", "SH", "SHMAX", "barycentric", "none", "barumerli2023_untruncated",
        "barumerli2023_published", "nearest", "all"]] | None
    ) = None,
    cues: Literal["amplitude", "gradient"] | None = None,
    sh_order: int | None = None,
    grid: int | Table | None = None,
    band_range: Several[str | float] | None = None,
    distance: float | None = None,
    dtf: bool | None = None,
    source: Several[PathLike] | None = None,
    level: Literal["mean", "peak"] | None = None,
    responses: Literal["targets", "ring"] | Table | None = None,
    prior: Literal["horizon", "uniform"] | Table | None = None,
    band_weights: Table | None = None,
    decision: Literal["map", "sample"] | None = None,
    precision: float | None = None,
    max_samples: int | None = None,
    samples: int | None = None,
    preset: Literal["full", "paper"] | None = None,
    seed: int | None = None,
    sigma_polar: float | None = None,
    confusion: float | None = None,
    details: bool = True,
    progress: bool | None = None,
) -> Result:
    """Gives each listener's negative log-likelihood at given parameters.

    Parameters
    ----------
    trials
        The table of targets and responses, as CSV, TSV, xlsx or mat.
    hrtf
        The listeners' own HRTFs: a SOFA file or a table of cues, a folder to search for names that hold each
        participant's id, or a pattern such as 'db/{participant}/**/*_48kHz.sofa'.
    model
        The Bayesian listener, who hears through an HRTF, or the mixture, a description that needs none. Default:
        bayesian.
    participant
        Only these participants. For a table without that column, the listener's id.
    where
        Only the rows with COLUMN=VALUE, COLUMN=ONE,OTHER or COLUMN!=VALUE.
    column
        ROLE=HEADER for a column that is not recognised. The roles are participant, azi_target, ele_target, azi_response
        and ele_response, with lat_ and pol_, or x_, y_ and z_, for azi_ and ele_.
    angles
        The unit of the table's angles; degrees unless its headers say (rad).
    azimuth
        How the table's azimuths and lateral angles run: counterclockwise has +90° on the left. Default:
        counterclockwise.
    axes
        Where the table's x, y and z point, if not front,left,up. Unity's are right,up,front.
    sheet
        The sheet of a workbook, or the variable of a MATLAB file, if several hold trials.
    by
        Treats each participant's trials apart for each value of these columns.
    stimulus
        The HRTF that was played, if not the listener's own: one file for all, or files matched as with `hrtf`, or those
        that `stimulus_column` names.
    stimulus_column
        The column that names the HRTF played in each trial: a file of `stimulus` or `hrtf`, or 'own'.
    source_column
        The column that names the sound played in each trial: a file of `source`, or 'flat'.
    parameters
        A table from fit with each participant's parameters. Flags override it.
    sigma_spectral
        Noise on each spectral cue, in dB; 10.4 unless given or fitted. From 0.1 to 1000.
    sigma_prior
        The width of the prior on elevation, in degrees; 69 unless given or fitted. From 1 to 1000.
    sigma_motor
        Motor noise in degrees, in place of `kappa_motor`. From 0 to 180.
    sigma_itd
        Noise on the ITD cue; 0.569 unless given or fitted. From 0.05 to 1000.
    sigma_ild
        Noise on the ILD, in dB; 1 unless given or fitted. From 0.1 to 1000.
    kappa_motor
        The concentration of the pointing scatter; 23.31 unless given or fitted. From 0.01 to 1000000.
    lapse
        The share of responses that fall anywhere; 0 unless given or fitted. From 0 to 0.5.
    prior_centre
        The elevation that the prior is centred on, in degrees; 0 unless given or fitted. From -60 to 60.
    bias_lateral
        Pointing bias to the left, in degrees; 0 unless given or fitted. From -30 to 30.
    bias_elevation
        Pointing bias upwards, in degrees; 0 unless given or fitted. From -30 to 30.
    gain_lateral
        How much the aim stretches left and right; 1 unless given or fitted. From 0.3 to 3.
    gain_elevation
        How much the aim stretches up and down; 1 unless given or fitted. From 0.3 to 3.
    pull_frontal
        The width of the strip whose responses the frontal plane absorbs, in degrees; 0 unless given or fitted. From 0
        to 1000.
    pull_median
        The width of the strip whose responses the median plane absorbs, in degrees; 0 unless given or fitted. From 0 to
        1000.
    pull_horizon
        The width of the strip whose responses the horizontal plane absorbs, in degrees; 0 unless given or fitted. From
        0 to 1000.
    sigma_plane
        The scatter across a plane of the responses on it, in degrees; 1 unless given or fitted. From 0.3 to 5.
    interpolation
        How cues get from the measured directions to the grid; 'all' is the first four. Default: SHMAX.
    cues
        The spectral cues: band levels, or their rises from band to band. Default: amplitude.
    sh_order
        The order of the spherical harmonics, in place of the interpolation's own. From 0 to 60.
    grid
        The template's grid: a number of evenly spread points, or a table of azimuth and elevation. Default: 2112.
    band_range
        The range of the bands' centres in Hz, as LOW,HIGH. Default: 700,18000.
    distance
        The distance to use, in metres, where an HRTF has several; else the farthest. From 0.01 to 100.
    dtf
        First remove the part of each HRTF that all directions share.
    source
        A WAV file of the sound that is played, if its spectrum is not flat; several, where a command takes
        `source_column`.
    level
        Match another HRTF or a source to the listener's own in mean level, or only in peak sample. Default: mean.
    responses
        If listeners could not point anywhere: they named one of their 'targets', pointed along the horizontal 'ring',
        or chose from a table of azimuth and elevation.
    prior
        Where listeners expect sounds: near the horizon, uniform, or a table of directions with a weight. Default:
        horizon.
    band_weights
        A table with a row per band, lowest first, and a column 'weight', or 'left' and 'right'. A band's noise is
        divided by it.
    decision
        Whether the listener takes the peak of the posterior, as in the paper, or draws from it. Default: map.
    precision
        Sampling goes on until nll_se is at most this. From 0.01 to 100. Default: 0.5.
    max_samples
        The samples per target at which it gives up on `precision`. From 64 to 16777216. Default: 1048576.
    samples
        Exactly this many plain samples per target, as in the paper. The nll is then too high. From 1 to 16777216.
    preset
        'full' describes real listeners best: a sampled decision, and a joint fit with lapses, ILD noise and all
        pointing habits. 'paper' has the authors' 200 plain samples to fit, 500 for the nll, and peak levels.
    seed
        Names the random numbers; the same seed gives the same digits. Default: 1.
    sigma_polar
        The mixture model's scatter in polar angle, in degrees; 20 unless given or fitted. From 3 to 90.
    confusion
        The mixture model's share of front-back confusions; 0.1 unless given or fitted. From 0 to 0.5.
    details
        Whether to make the other tables and the report too. The main table is the same either way.
    progress
        Whether to show a progress bar. Default: in a terminal or a notebook.

    Returns
    -------
    Result
        The command's table, as a DataFrame that also has `tables`, `report` and `attachments`.
    """
    return _run("likelihood", locals())


def simulate(
    hrtf: OneHrtf | None = None,
    *,
    model: Literal["bayesian", "mixture"] | None = None,
    stimulus: OneHrtf | None = None,
    targets: Literal["paper", "measured"] | Table | None = None,
    target: Several[float] | None = None,
    repetitions: int | None = None,
    summary: bool | None = None,
    posterior: bool | None = None,
    participant: str | float | None = None,
    parameters: Table | None = None,
    sigma_spectral: float | None = None,
    sigma_prior: float | None = None,
    sigma_motor: float | None = None,
    sigma_itd: float | None = None,
    sigma_ild: float | None = None,
    kappa_motor: float | None = None,
    lapse: float | None = None,
    prior_centre: float | None = None,
    bias_lateral: float | None = None,
    bias_elevation: float | None = None,
    gain_lateral: float | None = None,
    gain_elevation: float | None = None,
    pull_frontal: float | None = None,
    pull_median: float | None = None,
    pull_horizon: float | None = None,
    sigma_plane: float | None = None,
    interpolation: (
        Literal["barumerli2023", "SH", "SHMAX", "barycentric", "none", "barumerli2023_untruncated",
        "barumerli2023_published", "nearest"] | None
    ) = None,
    cues: Literal["amplitude", "gradient"] | None = None,
    sh_order: int | None = None,
    grid: int | Table | None = None,
    band_range: Several[str | float] | None = None,
    distance: float | None = None,
    dtf: bool | None = None,
    source: Several[PathLike] | None = None,
    level: Literal["mean", "peak"] | None = None,
    responses: Literal["targets", "ring"] | Table | None = None,
    prior: Literal["horizon", "uniform"] | Table | None = None,
    band_weights: Table | None = None,
    decision: Literal["map", "sample"] | None = None,
    lateral_cutoff: float | None = None,
    lateral_sd_cutoff: float | None = None,
    polar_cutoff: float | None = None,
    quadrant_cutoff: float | None = None,
    gain_cutoff: float | None = None,
    confusion_cutoff: float | None = None,
    seed: int | None = None,
    sigma_polar: float | None = None,
    confusion: float | None = None,
    details: bool = True,
    progress: bool | None = None,
) -> Result:
    """Simulates a listener's responses, through their own ears or others.

    Parameters
    ----------
    hrtf
        The listener's own HRTF.
    model
        The Bayesian listener, who hears through an HRTF, or the mixture, a description that needs none. Default:
        bayesian.
    stimulus
        The HRTF that is played, if not the listener's own.
    targets
        The paper's 33 targets, every measured direction, or a table of azimuth and elevation. Default: paper.
    target
        A single target as AZIMUTH,ELEVATION in degrees, in place of `targets`. From -360 to 360.
    repetitions
        How often each target is played: 3 unless given, or 300 for `summary`. From 1 to 2000000.
    summary
        Gives the metrics instead of the trials.
    posterior
        Gives the posterior over the grid in the first trial instead.
    participant
        The listener's id in the table, and their row in `parameters`. Each id has noise of its own.
    parameters
        A table from fit with each participant's parameters. Flags override it.
    sigma_spectral
        Noise on each spectral cue, in dB; 10.4 unless given or fitted. From 0.1 to 1000.
    sigma_prior
        The width of the prior on elevation, in degrees; 69 unless given or fitted. From 1 to 1000.
    sigma_motor
        Motor noise in degrees, in place of `kappa_motor`. From 0 to 180.
    sigma_itd
        Noise on the ITD cue; 0.569 unless given or fitted. From 0.05 to 1000.
    sigma_ild
        Noise on the ILD, in dB; 1 unless given or fitted. From 0.1 to 1000.
    kappa_motor
        The concentration of the pointing scatter; 23.31 unless given or fitted. From 0.01 to 1000000.
    lapse
        The share of responses that fall anywhere; 0 unless given or fitted. From 0 to 0.5.
    prior_centre
        The elevation that the prior is centred on, in degrees; 0 unless given or fitted. From -60 to 60.
    bias_lateral
        Pointing bias to the left, in degrees; 0 unless given or fitted. From -30 to 30.
    bias_elevation
        Pointing bias upwards, in degrees; 0 unless given or fitted. From -30 to 30.
    gain_lateral
        How much the aim stretches left and right; 1 unless given or fitted. From 0.3 to 3.
    gain_elevation
        How much the aim stretches up and down; 1 unless given or fitted. From 0.3 to 3.
    pull_frontal
        The width of the strip whose responses the frontal plane absorbs, in degrees; 0 unless given or fitted. From 0
        to 1000.
    pull_median
        The width of the strip whose responses the median plane absorbs, in degrees; 0 unless given or fitted. From 0 to
        1000.
    pull_horizon
        The width of the strip whose responses the horizontal plane absorbs, in degrees; 0 unless given or fitted. From
        0 to 1000.
    sigma_plane
        The scatter across a plane of the responses on it, in degrees; 1 unless given or fitted. From 0.3 to 5.
    interpolation
        How cues get from the measured directions to the grid. Default: SHMAX.
    cues
        The spectral cues: band levels, or their rises from band to band. Default: amplitude.
    sh_order
        The order of the spherical harmonics, in place of the interpolation's own. From 0 to 60.
    grid
        The template's grid: a number of evenly spread points, or a table of azimuth and elevation. Default: 2112.
    band_range
        The range of the bands' centres in Hz, as LOW,HIGH. Default: 700,18000.
    distance
        The distance to use, in metres, where an HRTF has several; else the farthest. From 0.01 to 100.
    dtf
        First remove the part of each HRTF that all directions share.
    source
        A WAV file of the sound that is played, if its spectrum is not flat; several, where a command takes
        --source-column.
    level
        Match another HRTF or a source to the listener's own in mean level, or only in peak sample. Default: mean.
    responses
        If listeners could not point anywhere: they named one of their 'targets', pointed along the horizontal 'ring',
        or chose from a table of azimuth and elevation.
    prior
        Where listeners expect sounds: near the horizon, uniform, or a table of directions with a weight. Default:
        horizon.
    band_weights
        A table with a row per band, lowest first, and a column 'weight', or 'left' and 'right'. A band's noise is
        divided by it.
    decision
        Whether the listener takes the peak of the posterior, as in the paper, or draws from it. Default: map.
    lateral_cutoff
        lateral_error counts responses up to this lateral angle, in degrees. From 0 to 90. Default: 60.
    lateral_sd_cutoff
        lateral_sd counts responses up to this lateral angle, in degrees. From 0 to 90. Default: 80.
    polar_cutoff
        The polar metrics count trials up to this lateral angle, in degrees. From 0 to 90. Default: 30.
    quadrant_cutoff
        A polar error of this or more is a quadrant error, in degrees. From 0 to 180. Default: 90.
    gain_cutoff
        polar_gain counts responses this near its line, in degrees. From 0 to 180. Default: 40.
    confusion_cutoff
        The radius of the confusion classes, in degrees. From 0 to 180. Default: 45.
    seed
        Names the random numbers; the same seed gives the same digits. Default: 1.
    sigma_polar
        The mixture model's scatter in polar angle, in degrees; 20 unless given or fitted. From 3 to 90.
    confusion
        The mixture model's share of front-back confusions; 0.1 unless given or fitted. From 0 to 0.5.
    details
        Whether to make the other tables and the report too. The main table is the same either way.
    progress
        Whether to show a progress bar. Default: in a terminal or a notebook.

    Returns
    -------
    Result
        The command's table, as a DataFrame that also has `tables`, `report` and `attachments`.
    """
    return _run("simulate", locals())


def compare(
    trials: Table,
    *,
    hrtf: Hrtfs | None = None,
    participant: Several[str | float] | None = None,
    where: Several[str | float] | None = None,
    column: Several[str | float] | None = None,
    angles: Literal["degrees", "radians"] | None = None,
    azimuth: Literal["counterclockwise", "clockwise"] | None = None,
    axes: str | float | None = None,
    sheet: str | float | None = None,
    by: Several[str | float] | None = None,
    stimulus: Hrtfs | None = None,
    stimulus_column: str | float | None = None,
    source_column: str | float | None = None,
    baseline: str | float | None = None,
    folds: int | None = None,
    holdout: str | float | None = None,
    model: Several[Literal["bayesian", "mixture"]] | None = None,
    interpolation: (
        Several[Literal["barumerli2023", "SH", "SHMAX", "barycentric", "none", "barumerli2023_untruncated",
        "barumerli2023_published", "nearest", "all"]] | None
    ) = None,
    cues: Several[Literal["amplitude", "gradient"]] | None = None,
    vary: (
        Several[Literal["joint", "lapse", "bias", "gains", "planes", "prior_centre", "sigma_itd", "sigma_ild", "dtf",
        "band_weights", "source"]] | None
    ) = None,
    sh_order: int | None = None,
    grid: int | Table | None = None,
    band_range: Several[str | float] | None = None,
    distance: float | None = None,
    dtf: bool | None = None,
    source: Several[PathLike] | None = None,
    level: Literal["mean", "peak"] | None = None,
    responses: Literal["targets", "ring"] | Table | None = None,
    prior: Several[Literal["horizon", "uniform"] | Table] | None = None,
    band_weights: Table | None = None,
    decision: Several[Literal["map", "sample"]] | None = None,
    joint: bool | None = None,
    free: (
        Several[Literal["sigma_itd", "sigma_ild", "sigma_spectral", "sigma_prior", "kappa_motor", "lapse",
        "prior_centre", "bias_lateral", "bias_elevation", "gain_lateral", "gain_elevation", "pull_frontal",
        "pull_median", "pull_horizon", "sigma_plane", "sigma_polar", "confusion", "sigma_motor"]] | None
    ) = None,
    sigma_spectral: float | None = None,
    sigma_prior: float | None = None,
    sigma_motor: float | None = None,
    sigma_itd: float | None = None,
    sigma_ild: float | None = None,
    kappa_motor: float | None = None,
    lapse: float | None = None,
    prior_centre: float | None = None,
    bias_lateral: float | None = None,
    bias_elevation: float | None = None,
    gain_lateral: float | None = None,
    gain_elevation: float | None = None,
    pull_frontal: float | None = None,
    pull_median: float | None = None,
    pull_horizon: float | None = None,
    sigma_plane: float | None = None,
    precision: float | None = None,
    max_samples: int | None = None,
    samples: int | None = None,
    preset: Literal["full", "paper"] | None = None,
    seed: int | None = None,
    sigma_polar: float | None = None,
    confusion: float | None = None,
    details: bool = True,
    progress: bool | None = None,
) -> Result:
    """Compares models and their variants by BIC and on held-out trials, and says how much the HRTFs explain.

    Parameters
    ----------
    trials
        The table of targets and responses, as CSV, TSV, xlsx or mat.
    hrtf
        The listeners' own HRTFs: a SOFA file or a table of cues, a folder to search for names that hold each
        participant's id, or a pattern such as 'db/{participant}/**/*_48kHz.sofa'.
    participant
        Only these participants. For a table without that column, the listener's id.
    where
        Only the rows with COLUMN=VALUE, COLUMN=ONE,OTHER or COLUMN!=VALUE.
    column
        ROLE=HEADER for a column that is not recognised. The roles are participant, azi_target, ele_target, azi_response
        and ele_response, with lat_ and pol_, or x_, y_ and z_, for azi_ and ele_.
    angles
        The unit of the table's angles; degrees unless its headers say (rad).
    azimuth
        How the table's azimuths and lateral angles run: counterclockwise has +90° on the left. Default:
        counterclockwise.
    axes
        Where the table's x, y and z point, if not front,left,up. Unity's are right,up,front.
    sheet
        The sheet of a workbook, or the variable of a MATLAB file, if several hold trials.
    by
        Treats each participant's trials apart for each value of these columns.
    stimulus
        The HRTF that was played, if not the listener's own: one file for all, or files matched as with `hrtf`, or those
        that `stimulus_column` names.
    stimulus_column
        The column that names the HRTF played in each trial: a file of `stimulus` or `hrtf`, or 'own'.
    source_column
        The column that names the sound played in each trial: a file of `source`, or 'flat'.
    baseline
        The variant that the others are measured against; by default the first.
    folds
        Cross-validates too: each target's repetitions are dealt into this many folds, and each fold is predicted from
        the rest. From 2 to 50.
    holdout
        Cross-validates too: the trials of each value of this column are predicted from the rest.
    model
        The Bayesian listener, who hears through an HRTF, or the mixture, a description that needs none. Default:
        bayesian.
    interpolation
        The interpolations to compare. By default the first four, or SHMAX alone if something else varies.
    cues
        The spectral cues: band levels, or their rises from band to band. Default: amplitude.
    vary
        Takes every variant with and without each of these. A parameter is freed, unless its flag sets it.
    sh_order
        The order of the spherical harmonics, in place of the interpolation's own. From 0 to 60.
    grid
        The template's grid: a number of evenly spread points, or a table of azimuth and elevation. Default: 2112.
    band_range
        The range of the bands' centres in Hz, as LOW,HIGH. Default: 700,18000.
    distance
        The distance to use, in metres, where an HRTF has several; else the farthest. From 0.01 to 100.
    dtf
        First remove the part of each HRTF that all directions share.
    source
        A WAV file of the sound that is played, if its spectrum is not flat; several, where a command takes
        `source_column`.
    level
        Match another HRTF or a source to the listener's own in mean level, or only in peak sample. Default: mean.
    responses
        If listeners could not point anywhere: they named one of their 'targets', pointed along the horizontal 'ring',
        or chose from a table of azimuth and elevation.
    prior
        Where listeners expect sounds: near the horizon, uniform, or a table of directions with a weight. Default:
        horizon.
    band_weights
        A table with a row per band, lowest first, and a column 'weight', or 'left' and 'right'. A band's noise is
        divided by it.
    decision
        Whether the listener takes the peak of the posterior, as in the paper, or draws from it. Default: map.
    joint
        Fits motor noise with the rest on the full likelihood, not first on lateral angles alone.
    free
        More parameters to fit. Spectral noise, prior width and motor noise are fitted unless given. A gain or a pull
        makes the fit joint.
    sigma_spectral
        Noise on each spectral cue, in dB; 10.4 unless given or fitted. From 0.1 to 1000.
    sigma_prior
        The width of the prior on elevation, in degrees; 69 unless given or fitted. From 1 to 1000.
    sigma_motor
        Motor noise in degrees, in place of `kappa_motor`. From 0 to 180.
    sigma_itd
        Noise on the ITD cue; 0.569 unless given or fitted. From 0.05 to 1000.
    sigma_ild
        Noise on the ILD, in dB; 1 unless given or fitted. From 0.1 to 1000.
    kappa_motor
        The concentration of the pointing scatter; 23.31 unless given or fitted. From 0.01 to 1000000.
    lapse
        The share of responses that fall anywhere; 0 unless given or fitted. From 0 to 0.5.
    prior_centre
        The elevation that the prior is centred on, in degrees; 0 unless given or fitted. From -60 to 60.
    bias_lateral
        Pointing bias to the left, in degrees; 0 unless given or fitted. From -30 to 30.
    bias_elevation
        Pointing bias upwards, in degrees; 0 unless given or fitted. From -30 to 30.
    gain_lateral
        How much the aim stretches left and right; 1 unless given or fitted. From 0.3 to 3.
    gain_elevation
        How much the aim stretches up and down; 1 unless given or fitted. From 0.3 to 3.
    pull_frontal
        The width of the strip whose responses the frontal plane absorbs, in degrees; 0 unless given or fitted. From 0
        to 1000.
    pull_median
        The width of the strip whose responses the median plane absorbs, in degrees; 0 unless given or fitted. From 0 to
        1000.
    pull_horizon
        The width of the strip whose responses the horizontal plane absorbs, in degrees; 0 unless given or fitted. From
        0 to 1000.
    sigma_plane
        The scatter across a plane of the responses on it, in degrees; 1 unless given or fitted. From 0.3 to 5.
    precision
        Sampling goes on until nll_se is at most this. From 0.01 to 100. Default: 0.5.
    max_samples
        The samples per target at which it gives up on `precision`. From 64 to 16777216. Default: 1048576.
    samples
        Exactly this many plain samples per target, as in the paper. The nll is then too high. From 1 to 16777216.
    preset
        'full' describes real listeners best: a sampled decision, and a joint fit with lapses, ILD noise and all
        pointing habits. 'paper' has the authors' 200 plain samples to fit, 500 for the nll, and peak levels.
    seed
        Names the random numbers; the same seed gives the same digits. Default: 1.
    sigma_polar
        The mixture model's scatter in polar angle, in degrees; 20 unless given or fitted. From 3 to 90.
    confusion
        The mixture model's share of front-back confusions; 0.1 unless given or fitted. From 0 to 0.5.
    details
        Whether to make the other tables and the report too. The main table is the same either way.
    progress
        Whether to show a progress bar. Default: in a terminal or a notebook.

    Returns
    -------
    Result
        The command's table, as a DataFrame that also has `tables`, `report` and `attachments`.
    """
    return _run("compare", locals())


def check(
    trials: Table,
    *,
    hrtf: Hrtfs | None = None,
    participant: Several[str | float] | None = None,
    where: Several[str | float] | None = None,
    column: Several[str | float] | None = None,
    angles: Literal["degrees", "radians"] | None = None,
    azimuth: Literal["counterclockwise", "clockwise"] | None = None,
    axes: str | float | None = None,
    sheet: str | float | None = None,
    by: Several[str | float] | None = None,
    stimulus: Hrtfs | None = None,
    stimulus_column: str | float | None = None,
    source_column: str | float | None = None,
    repetitions: int | None = None,
    parameters: Table | None = None,
    model: Several[Literal["bayesian", "mixture"]] | None = None,
    interpolation: (
        Several[Literal["barumerli2023", "SH", "SHMAX", "barycentric", "none", "barumerli2023_untruncated",
        "barumerli2023_published", "nearest", "all"]] | None
    ) = None,
    cues: Several[Literal["amplitude", "gradient"]] | None = None,
    vary: (
        Several[Literal["joint", "lapse", "bias", "gains", "planes", "prior_centre", "sigma_itd", "sigma_ild", "dtf",
        "band_weights", "source"]] | None
    ) = None,
    sh_order: int | None = None,
    grid: int | Table | None = None,
    band_range: Several[str | float] | None = None,
    distance: float | None = None,
    dtf: bool | None = None,
    source: Several[PathLike] | None = None,
    level: Literal["mean", "peak"] | None = None,
    responses: Literal["targets", "ring"] | Table | None = None,
    prior: Several[Literal["horizon", "uniform"] | Table] | None = None,
    band_weights: Table | None = None,
    decision: Several[Literal["map", "sample"]] | None = None,
    joint: bool | None = None,
    free: (
        Several[Literal["sigma_itd", "sigma_ild", "sigma_spectral", "sigma_prior", "kappa_motor", "lapse",
        "prior_centre", "bias_lateral", "bias_elevation", "gain_lateral", "gain_elevation", "pull_frontal",
        "pull_median", "pull_horizon", "sigma_plane", "sigma_polar", "confusion", "sigma_motor"]] | None
    ) = None,
    sigma_spectral: float | None = None,
    sigma_prior: float | None = None,
    sigma_motor: float | None = None,
    sigma_itd: float | None = None,
    sigma_ild: float | None = None,
    kappa_motor: float | None = None,
    lapse: float | None = None,
    prior_centre: float | None = None,
    bias_lateral: float | None = None,
    bias_elevation: float | None = None,
    gain_lateral: float | None = None,
    gain_elevation: float | None = None,
    pull_frontal: float | None = None,
    pull_median: float | None = None,
    pull_horizon: float | None = None,
    sigma_plane: float | None = None,
    precision: float | None = None,
    max_samples: int | None = None,
    samples: int | None = None,
    preset: Literal["full", "paper"] | None = None,
    seed: int | None = None,
    lateral_cutoff: float | None = None,
    lateral_sd_cutoff: float | None = None,
    polar_cutoff: float | None = None,
    quadrant_cutoff: float | None = None,
    gain_cutoff: float | None = None,
    confusion_cutoff: float | None = None,
    sigma_polar: float | None = None,
    confusion: float | None = None,
    details: bool = True,
    progress: bool | None = None,
) -> Result:
    """Checks that the fitted model predicts each listener's errors.

    Parameters
    ----------
    trials
        The table of targets and responses, as CSV, TSV, xlsx or mat.
    hrtf
        The listeners' own HRTFs: a SOFA file or a table of cues, a folder to search for names that hold each
        participant's id, or a pattern such as 'db/{participant}/**/*_48kHz.sofa'.
    participant
        Only these participants. For a table without that column, the listener's id.
    where
        Only the rows with COLUMN=VALUE, COLUMN=ONE,OTHER or COLUMN!=VALUE.
    column
        ROLE=HEADER for a column that is not recognised. The roles are participant, azi_target, ele_target, azi_response
        and ele_response, with lat_ and pol_, or x_, y_ and z_, for azi_ and ele_.
    angles
        The unit of the table's angles; degrees unless its headers say (rad).
    azimuth
        How the table's azimuths and lateral angles run: counterclockwise has +90° on the left. Default:
        counterclockwise.
    axes
        Where the table's x, y and z point, if not front,left,up. Unity's are right,up,front.
    sheet
        The sheet of a workbook, or the variable of a MATLAB file, if several hold trials.
    by
        Treats each participant's trials apart for each value of these columns.
    stimulus
        The HRTF that was played, if not the listener's own: one file for all, or files matched as with `hrtf`, or those
        that `stimulus_column` names.
    stimulus_column
        The column that names the HRTF played in each trial: a file of `stimulus` or `hrtf`, or 'own'.
    source_column
        The column that names the sound played in each trial: a file of `source`, or 'flat'.
    repetitions
        How often each listener's experiment is simulated. From 40 to 10000. Default: 200.
    parameters
        A table from fit with each participant's parameters. Flags override it.
    model
        The Bayesian listener, who hears through an HRTF, or the mixture, a description that needs none. Default:
        bayesian.
    interpolation
        How cues get from the measured directions to the grid; 'all' is the first four. Default: SHMAX.
    cues
        The spectral cues: band levels, or their rises from band to band. Default: amplitude.
    vary
        Takes every variant with and without each of these. A parameter is freed, unless its flag sets it.
    sh_order
        The order of the spherical harmonics, in place of the interpolation's own. From 0 to 60.
    grid
        The template's grid: a number of evenly spread points, or a table of azimuth and elevation. Default: 2112.
    band_range
        The range of the bands' centres in Hz, as LOW,HIGH. Default: 700,18000.
    distance
        The distance to use, in metres, where an HRTF has several; else the farthest. From 0.01 to 100.
    dtf
        First remove the part of each HRTF that all directions share.
    source
        A WAV file of the sound that is played, if its spectrum is not flat; several, where a command takes
        `source_column`.
    level
        Match another HRTF or a source to the listener's own in mean level, or only in peak sample. Default: mean.
    responses
        If listeners could not point anywhere: they named one of their 'targets', pointed along the horizontal 'ring',
        or chose from a table of azimuth and elevation.
    prior
        Where listeners expect sounds: near the horizon, uniform, or a table of directions with a weight. Default:
        horizon.
    band_weights
        A table with a row per band, lowest first, and a column 'weight', or 'left' and 'right'. A band's noise is
        divided by it.
    decision
        Whether the listener takes the peak of the posterior, as in the paper, or draws from it. Default: map.
    joint
        Fits motor noise with the rest on the full likelihood, not first on lateral angles alone.
    free
        More parameters to fit. Spectral noise, prior width and motor noise are fitted unless given. A gain or a pull
        makes the fit joint.
    sigma_spectral
        Noise on each spectral cue, in dB; 10.4 unless given or fitted. From 0.1 to 1000.
    sigma_prior
        The width of the prior on elevation, in degrees; 69 unless given or fitted. From 1 to 1000.
    sigma_motor
        Motor noise in degrees, in place of `kappa_motor`. From 0 to 180.
    sigma_itd
        Noise on the ITD cue; 0.569 unless given or fitted. From 0.05 to 1000.
    sigma_ild
        Noise on the ILD, in dB; 1 unless given or fitted. From 0.1 to 1000.
    kappa_motor
        The concentration of the pointing scatter; 23.31 unless given or fitted. From 0.01 to 1000000.
    lapse
        The share of responses that fall anywhere; 0 unless given or fitted. From 0 to 0.5.
    prior_centre
        The elevation that the prior is centred on, in degrees; 0 unless given or fitted. From -60 to 60.
    bias_lateral
        Pointing bias to the left, in degrees; 0 unless given or fitted. From -30 to 30.
    bias_elevation
        Pointing bias upwards, in degrees; 0 unless given or fitted. From -30 to 30.
    gain_lateral
        How much the aim stretches left and right; 1 unless given or fitted. From 0.3 to 3.
    gain_elevation
        How much the aim stretches up and down; 1 unless given or fitted. From 0.3 to 3.
    pull_frontal
        The width of the strip whose responses the frontal plane absorbs, in degrees; 0 unless given or fitted. From 0
        to 1000.
    pull_median
        The width of the strip whose responses the median plane absorbs, in degrees; 0 unless given or fitted. From 0 to
        1000.
    pull_horizon
        The width of the strip whose responses the horizontal plane absorbs, in degrees; 0 unless given or fitted. From
        0 to 1000.
    sigma_plane
        The scatter across a plane of the responses on it, in degrees; 1 unless given or fitted. From 0.3 to 5.
    precision
        Sampling goes on until nll_se is at most this. From 0.01 to 100. Default: 0.5.
    max_samples
        The samples per target at which it gives up on `precision`. From 64 to 16777216. Default: 1048576.
    samples
        Exactly this many plain samples per target, as in the paper. The nll is then too high. From 1 to 16777216.
    preset
        'full' describes real listeners best: a sampled decision, and a joint fit with lapses, ILD noise and all
        pointing habits. 'paper' has the authors' 200 plain samples to fit, 500 for the nll, and peak levels.
    seed
        Names the random numbers; the same seed gives the same digits. Default: 1.
    lateral_cutoff
        lateral_error counts responses up to this lateral angle, in degrees. From 0 to 90. Default: 60.
    lateral_sd_cutoff
        lateral_sd counts responses up to this lateral angle, in degrees. From 0 to 90. Default: 80.
    polar_cutoff
        The polar metrics count trials up to this lateral angle, in degrees. From 0 to 90. Default: 30.
    quadrant_cutoff
        A polar error of this or more is a quadrant error, in degrees. From 0 to 180. Default: 90.
    gain_cutoff
        polar_gain counts responses this near its line, in degrees. From 0 to 180. Default: 40.
    confusion_cutoff
        The radius of the confusion classes, in degrees. From 0 to 180. Default: 45.
    sigma_polar
        The mixture model's scatter in polar angle, in degrees; 20 unless given or fitted. From 3 to 90.
    confusion
        The mixture model's share of front-back confusions; 0.1 unless given or fitted. From 0 to 0.5.
    details
        Whether to make the other tables and the report too. The main table is the same either way.
    progress
        Whether to show a progress bar. Default: in a terminal or a notebook.

    Returns
    -------
    Result
        The command's table, as a DataFrame that also has `tables`, `report` and `attachments`.
    """
    return _run("check", locals())


def recover(
    hrtf: OneHrtf | None = None,
    *,
    sets: int | None = None,
    parameters: Table | None = None,
    targets: Literal["paper", "measured"] | Table | None = None,
    repetitions: Several[int] | None = None,
    estimator: Literal["fit", "posterior"] | None = None,
    model: Several[Literal["bayesian", "mixture"]] | None = None,
    interpolation: (
        Several[Literal["barumerli2023", "SH", "SHMAX", "barycentric", "none", "barumerli2023_untruncated",
        "barumerli2023_published", "nearest", "all"]] | None
    ) = None,
    cues: Several[Literal["amplitude", "gradient"]] | None = None,
    vary: (
        Several[Literal["joint", "lapse", "bias", "gains", "planes", "prior_centre", "sigma_itd", "sigma_ild", "dtf",
        "band_weights", "source"]] | None
    ) = None,
    sh_order: int | None = None,
    grid: int | Table | None = None,
    band_range: Several[str | float] | None = None,
    distance: float | None = None,
    dtf: bool | None = None,
    source: Several[PathLike] | None = None,
    level: Literal["mean", "peak"] | None = None,
    responses: Literal["targets", "ring"] | Table | None = None,
    prior: Several[Literal["horizon", "uniform"] | Table] | None = None,
    band_weights: Table | None = None,
    decision: Several[Literal["map", "sample"]] | None = None,
    joint: bool | None = None,
    free: (
        Several[Literal["sigma_itd", "sigma_ild", "sigma_spectral", "sigma_prior", "kappa_motor", "lapse",
        "prior_centre", "bias_lateral", "bias_elevation", "gain_lateral", "gain_elevation", "pull_frontal",
        "pull_median", "pull_horizon", "sigma_plane", "sigma_polar", "confusion", "sigma_motor"]] | None
    ) = None,
    sigma_spectral: float | None = None,
    sigma_prior: float | None = None,
    sigma_motor: float | None = None,
    sigma_itd: float | None = None,
    sigma_ild: float | None = None,
    kappa_motor: float | None = None,
    lapse: float | None = None,
    prior_centre: float | None = None,
    bias_lateral: float | None = None,
    bias_elevation: float | None = None,
    gain_lateral: float | None = None,
    gain_elevation: float | None = None,
    pull_frontal: float | None = None,
    pull_median: float | None = None,
    pull_horizon: float | None = None,
    sigma_plane: float | None = None,
    precision: float | None = None,
    max_samples: int | None = None,
    samples: int | None = None,
    preset: Literal["full", "paper"] | None = None,
    seed: int | None = None,
    sigma_polar: float | None = None,
    confusion: float | None = None,
    details: bool = True,
    progress: bool | None = None,
) -> Result:
    """Fits simulated listeners, to show how well an experiment of this size recovers their parameters.

    Parameters
    ----------
    hrtf
        The SOFA file of the simulated listeners' ears.
    sets
        How many listeners to simulate, with parameters spread over the usual range. From 1 to 1000. Default: 28.
    parameters
        A table with a row of parameters for each simulated listener, in place of `sets`.
    targets
        The paper's 33 targets, every measured direction, or a table of azimuth and elevation. Default: paper.
    repetitions
        How often each target is played; a list tries each. From 1 to 50000. Default: 3.
    estimator
        Recovers by the fit, or by the posterior's medians. Default: fit.
    model
        The Bayesian listener, who hears through an HRTF, or the mixture, a description that needs none. Default:
        bayesian.
    interpolation
        How cues get from the measured directions to the grid; 'all' is the first four. Default: SHMAX.
    cues
        The spectral cues: band levels, or their rises from band to band. Default: amplitude.
    vary
        Takes every variant with and without each of these. A parameter is freed, unless its flag sets it.
    sh_order
        The order of the spherical harmonics, in place of the interpolation's own. From 0 to 60.
    grid
        The template's grid: a number of evenly spread points, or a table of azimuth and elevation. Default: 2112.
    band_range
        The range of the bands' centres in Hz, as LOW,HIGH. Default: 700,18000.
    distance
        The distance to use, in metres, where an HRTF has several; else the farthest. From 0.01 to 100.
    dtf
        First remove the part of each HRTF that all directions share.
    source
        A WAV file of the sound that is played, if its spectrum is not flat; several, where a command takes
        --source-column.
    level
        Match another HRTF or a source to the listener's own in mean level, or only in peak sample. Default: mean.
    responses
        If listeners could not point anywhere: they named one of their 'targets', pointed along the horizontal 'ring',
        or chose from a table of azimuth and elevation.
    prior
        Where listeners expect sounds: near the horizon, uniform, or a table of directions with a weight. Default:
        horizon.
    band_weights
        A table with a row per band, lowest first, and a column 'weight', or 'left' and 'right'. A band's noise is
        divided by it.
    decision
        Whether the listener takes the peak of the posterior, as in the paper, or draws from it. Default: map.
    joint
        Fits motor noise with the rest on the full likelihood, not first on lateral angles alone.
    free
        More parameters to fit. Spectral noise, prior width and motor noise are fitted unless given. A gain or a pull
        makes the fit joint.
    sigma_spectral
        Noise on each spectral cue, in dB; 10.4 unless given or fitted. From 0.1 to 1000.
    sigma_prior
        The width of the prior on elevation, in degrees; 69 unless given or fitted. From 1 to 1000.
    sigma_motor
        Motor noise in degrees, in place of `kappa_motor`. From 0 to 180.
    sigma_itd
        Noise on the ITD cue; 0.569 unless given or fitted. From 0.05 to 1000.
    sigma_ild
        Noise on the ILD, in dB; 1 unless given or fitted. From 0.1 to 1000.
    kappa_motor
        The concentration of the pointing scatter; 23.31 unless given or fitted. From 0.01 to 1000000.
    lapse
        The share of responses that fall anywhere; 0 unless given or fitted. From 0 to 0.5.
    prior_centre
        The elevation that the prior is centred on, in degrees; 0 unless given or fitted. From -60 to 60.
    bias_lateral
        Pointing bias to the left, in degrees; 0 unless given or fitted. From -30 to 30.
    bias_elevation
        Pointing bias upwards, in degrees; 0 unless given or fitted. From -30 to 30.
    gain_lateral
        How much the aim stretches left and right; 1 unless given or fitted. From 0.3 to 3.
    gain_elevation
        How much the aim stretches up and down; 1 unless given or fitted. From 0.3 to 3.
    pull_frontal
        The width of the strip whose responses the frontal plane absorbs, in degrees; 0 unless given or fitted. From 0
        to 1000.
    pull_median
        The width of the strip whose responses the median plane absorbs, in degrees; 0 unless given or fitted. From 0 to
        1000.
    pull_horizon
        The width of the strip whose responses the horizontal plane absorbs, in degrees; 0 unless given or fitted. From
        0 to 1000.
    sigma_plane
        The scatter across a plane of the responses on it, in degrees; 1 unless given or fitted. From 0.3 to 5.
    precision
        Sampling goes on until nll_se is at most this. From 0.01 to 100. Default: 0.5.
    max_samples
        The samples per target at which it gives up on `precision`. From 64 to 16777216. Default: 1048576.
    samples
        Exactly this many plain samples per target, as in the paper. The nll is then too high. From 1 to 16777216.
    preset
        'full' describes real listeners best: a sampled decision, and a joint fit with lapses, ILD noise and all
        pointing habits. 'paper' has the authors' 200 plain samples to fit, 500 for the nll, and peak levels.
    seed
        Names the random numbers; the same seed gives the same digits. Default: 1.
    sigma_polar
        The mixture model's scatter in polar angle, in degrees; 20 unless given or fitted. From 3 to 90.
    confusion
        The mixture model's share of front-back confusions; 0.1 unless given or fitted. From 0 to 0.5.
    details
        Whether to make the other tables and the report too. The main table is the same either way.
    progress
        Whether to show a progress bar. Default: in a terminal or a notebook.

    Returns
    -------
    Result
        The command's table, as a DataFrame that also has `tables`, `report` and `attachments`.
    """
    return _run("recover", locals())


def stability(
    hrtf: OneHrtf,
    *,
    sets: int | None = None,
    parameters: Table | None = None,
    targets: Literal["paper", "measured"] | Table | None = None,
    repetitions: Several[int] | None = None,
    samples: Several[int] | None = None,
    runs: int | None = None,
    precision: float | None = None,
    max_samples: int | None = None,
    seed: int | None = None,
    interpolation: (
        Several[Literal["barumerli2023", "SH", "SHMAX", "barycentric", "none", "barumerli2023_untruncated",
        "barumerli2023_published", "nearest", "all"]] | None
    ) = None,
    cues: Literal["amplitude", "gradient"] | None = None,
    sh_order: int | None = None,
    grid: int | Table | None = None,
    band_range: Several[str | float] | None = None,
    distance: float | None = None,
    dtf: bool | None = None,
    source: Several[PathLike] | None = None,
    level: Literal["mean", "peak"] | None = None,
    responses: Literal["targets", "ring"] | Table | None = None,
    prior: Literal["horizon", "uniform"] | Table | None = None,
    band_weights: Table | None = None,
    decision: Literal["map", "sample"] | None = None,
    sigma_spectral: float | None = None,
    sigma_prior: float | None = None,
    sigma_motor: float | None = None,
    sigma_itd: float | None = None,
    sigma_ild: float | None = None,
    kappa_motor: float | None = None,
    lapse: float | None = None,
    prior_centre: float | None = None,
    bias_lateral: float | None = None,
    bias_elevation: float | None = None,
    gain_lateral: float | None = None,
    gain_elevation: float | None = None,
    pull_frontal: float | None = None,
    pull_median: float | None = None,
    pull_horizon: float | None = None,
    sigma_plane: float | None = None,
    details: bool = True,
    progress: bool | None = None,
) -> Result:
    """Measures the spread and bias of the likelihood against the number of samples and trials.

    Parameters
    ----------
    hrtf
        The SOFA file of the simulated listeners' ears.
    sets
        How many listeners to simulate, with parameters spread over the usual range. From 1 to 1000. Default: 28.
    parameters
        A table with a row of parameters for each simulated listener, in place of `sets`.
    targets
        The paper's 33 targets, every measured direction, or a table of azimuth and elevation. Default: paper.
    repetitions
        How often each target is played; a list tries each. From 1 to 50000. Default: 3, 6, 9.
    samples
        The numbers of plain samples per target to try. From 1 to 1048576. Default: 50, 100, 200, 500.
    runs
        How many seeds each nll is estimated with. From 2 to 1000. Default: 10.
    precision
        Sampling goes on until nll_se is at most this. From 0.01 to 100. Default: 0.5.
    max_samples
        The samples per target at which it gives up on `precision`. From 64 to 16777216. Default: 1048576.
    seed
        Names the random numbers; the same seed gives the same digits. Default: 1.
    interpolation
        How cues get from the measured directions to the grid; 'all' is the first four. Default: SHMAX.
    cues
        The spectral cues: band levels, or their rises from band to band. Default: amplitude.
    sh_order
        The order of the spherical harmonics, in place of the interpolation's own. From 0 to 60.
    grid
        The template's grid: a number of evenly spread points, or a table of azimuth and elevation. Default: 2112.
    band_range
        The range of the bands' centres in Hz, as LOW,HIGH. Default: 700,18000.
    distance
        The distance to use, in metres, where an HRTF has several; else the farthest. From 0.01 to 100.
    dtf
        First remove the part of each HRTF that all directions share.
    source
        A WAV file of the sound that is played, if its spectrum is not flat; several, where a command takes
        --source-column.
    level
        Match another HRTF or a source to the listener's own in mean level, or only in peak sample. Default: mean.
    responses
        If listeners could not point anywhere: they named one of their 'targets', pointed along the horizontal 'ring',
        or chose from a table of azimuth and elevation.
    prior
        Where listeners expect sounds: near the horizon, uniform, or a table of directions with a weight. Default:
        horizon.
    band_weights
        A table with a row per band, lowest first, and a column 'weight', or 'left' and 'right'. A band's noise is
        divided by it.
    decision
        Whether the listener takes the peak of the posterior, as in the paper, or draws from it. Default: map.
    sigma_spectral
        Noise on each spectral cue, in dB; 10.4 unless given or fitted. From 0.1 to 1000.
    sigma_prior
        The width of the prior on elevation, in degrees; 69 unless given or fitted. From 1 to 1000.
    sigma_motor
        Motor noise in degrees, in place of `kappa_motor`. From 0 to 180.
    sigma_itd
        Noise on the ITD cue; 0.569 unless given or fitted. From 0.05 to 1000.
    sigma_ild
        Noise on the ILD, in dB; 1 unless given or fitted. From 0.1 to 1000.
    kappa_motor
        The concentration of the pointing scatter; 23.31 unless given or fitted. From 0.01 to 1000000.
    lapse
        The share of responses that fall anywhere; 0 unless given or fitted. From 0 to 0.5.
    prior_centre
        The elevation that the prior is centred on, in degrees; 0 unless given or fitted. From -60 to 60.
    bias_lateral
        Pointing bias to the left, in degrees; 0 unless given or fitted. From -30 to 30.
    bias_elevation
        Pointing bias upwards, in degrees; 0 unless given or fitted. From -30 to 30.
    gain_lateral
        How much the aim stretches left and right; 1 unless given or fitted. From 0.3 to 3.
    gain_elevation
        How much the aim stretches up and down; 1 unless given or fitted. From 0.3 to 3.
    pull_frontal
        The width of the strip whose responses the frontal plane absorbs, in degrees; 0 unless given or fitted. From 0
        to 1000.
    pull_median
        The width of the strip whose responses the median plane absorbs, in degrees; 0 unless given or fitted. From 0 to
        1000.
    pull_horizon
        The width of the strip whose responses the horizontal plane absorbs, in degrees; 0 unless given or fitted. From
        0 to 1000.
    sigma_plane
        The scatter across a plane of the responses on it, in degrees; 1 unless given or fitted. From 0.3 to 5.
    details
        Whether to make the other tables and the report too. The main table is the same either way.
    progress
        Whether to show a progress bar. Default: in a terminal or a notebook.

    Returns
    -------
    Result
        The command's table, as a DataFrame that also has `tables`, `report` and `attachments`.
    """
    return _run("stability", locals())


def sensitivity(
    trials: Table,
    *,
    hrtf: Hrtfs,
    participant: Several[str | float] | None = None,
    where: Several[str | float] | None = None,
    column: Several[str | float] | None = None,
    angles: Literal["degrees", "radians"] | None = None,
    azimuth: Literal["counterclockwise", "clockwise"] | None = None,
    axes: str | float | None = None,
    sheet: str | float | None = None,
    by: Several[str | float] | None = None,
    stimulus: Hrtfs | None = None,
    stimulus_column: str | float | None = None,
    source_column: str | float | None = None,
    sigma_itd: float | None = None,
    sigma_ild: float | None = None,
    interpolation: (
        Several[Literal["barumerli2023", "SH", "SHMAX", "barycentric", "none", "barumerli2023_untruncated",
        "barumerli2023_published", "nearest", "all"]] | None
    ) = None,
    cues: Literal["amplitude", "gradient"] | None = None,
    sh_order: int | None = None,
    grid: int | Table | None = None,
    band_range: Several[str | float] | None = None,
    distance: float | None = None,
    dtf: bool | None = None,
    source: Several[PathLike] | None = None,
    level: Literal["mean", "peak"] | None = None,
    details: bool = True,
    progress: bool | None = None,
) -> Result:
    """Refits motor noise under nine assumptions about ITD and ILD noise.

    Parameters
    ----------
    trials
        The table of targets and responses, as CSV, TSV, xlsx or mat.
    hrtf
        The listeners' own HRTFs: a SOFA file or a table of cues, a folder to search for names that hold each
        participant's id, or a pattern such as 'db/{participant}/**/*_48kHz.sofa'.
    participant
        Only these participants. For a table without that column, the listener's id.
    where
        Only the rows with COLUMN=VALUE, COLUMN=ONE,OTHER or COLUMN!=VALUE.
    column
        ROLE=HEADER for a column that is not recognised. The roles are participant, azi_target, ele_target, azi_response
        and ele_response, with lat_ and pol_, or x_, y_ and z_, for azi_ and ele_.
    angles
        The unit of the table's angles; degrees unless its headers say (rad).
    azimuth
        How the table's azimuths and lateral angles run: counterclockwise has +90° on the left. Default:
        counterclockwise.
    axes
        Where the table's x, y and z point, if not front,left,up. Unity's are right,up,front.
    sheet
        The sheet of a workbook, or the variable of a MATLAB file, if several hold trials.
    by
        Treats each participant's trials apart for each value of these columns.
    stimulus
        The HRTF that was played, if not the listener's own: one file for all, or files matched as with `hrtf`, or those
        that `stimulus_column` names.
    stimulus_column
        The column that names the HRTF played in each trial: a file of `stimulus` or `hrtf`, or 'own'.
    source_column
        The column that names the sound played in each trial: a file of `source`, or 'flat'.
    sigma_itd
        Noise on the ITD cue; 0.569 unless given or fitted. From 0.05 to 1000.
    sigma_ild
        Noise on the ILD, in dB; 1 unless given or fitted. From 0.1 to 1000.
    interpolation
        How cues get from the measured directions to the grid; 'all' is the first four. Default: SHMAX.
    cues
        The spectral cues: band levels, or their rises from band to band. Default: amplitude.
    sh_order
        The order of the spherical harmonics, in place of the interpolation's own. From 0 to 60.
    grid
        The template's grid: a number of evenly spread points, or a table of azimuth and elevation. Default: 2112.
    band_range
        The range of the bands' centres in Hz, as LOW,HIGH. Default: 700,18000.
    distance
        The distance to use, in metres, where an HRTF has several; else the farthest. From 0.01 to 100.
    dtf
        First remove the part of each HRTF that all directions share.
    source
        A WAV file of the sound that is played, if its spectrum is not flat; several, where a command takes
        `source_column`.
    level
        Match another HRTF or a source to the listener's own in mean level, or only in peak sample. Default: mean.
    details
        Whether to make the other tables and the report too. The main table is the same either way.
    progress
        Whether to show a progress bar. Default: in a terminal or a notebook.

    Returns
    -------
    Result
        The command's table, as a DataFrame that also has `tables`, `report` and `attachments`.
    """
    return _run("sensitivity", locals())


def rank(
    hrtf: Hrtfs | None = None,
    candidates: Hrtfs | None = None,
    *,
    participant: Several[str | float] | None = None,
    sigma_spectral: float | None = None,
    sigma_prior: float | None = None,
    sigma_motor: float | None = None,
    sigma_itd: float | None = None,
    sigma_ild: float | None = None,
    kappa_motor: float | None = None,
    lapse: float | None = None,
    prior_centre: float | None = None,
    bias_lateral: float | None = None,
    bias_elevation: float | None = None,
    gain_lateral: float | None = None,
    gain_elevation: float | None = None,
    pull_frontal: float | None = None,
    pull_median: float | None = None,
    pull_horizon: float | None = None,
    sigma_plane: float | None = None,
    interpolation: (
        Several[Literal["barumerli2023", "SH", "SHMAX", "barycentric", "none", "barumerli2023_untruncated",
        "barumerli2023_published", "nearest", "all"]] | None
    ) = None,
    cues: Literal["amplitude", "gradient"] | None = None,
    sh_order: int | None = None,
    grid: int | Table | None = None,
    band_range: Several[str | float] | None = None,
    distance: float | None = None,
    dtf: bool | None = None,
    source: Several[PathLike] | None = None,
    level: Literal["mean", "peak"] | None = None,
    responses: Literal["targets", "ring"] | Table | None = None,
    prior: Literal["horizon", "uniform"] | Table | None = None,
    band_weights: Table | None = None,
    decision: Literal["map", "sample"] | None = None,
    seed: int | None = None,
    sort: (
        Literal["lateral_error", "polar_error", "quadrant_error", "lateral_sd", "lateral_bias", "polar_bias",
        "angular_error", "polar_gain", "precision", "front_back", "in_cone", "off_cone"] | None
    ) = None,
    targets: Literal["paper", "measured"] | Table | None = None,
    repetitions: int | None = None,
    parameters: Table | None = None,
    lateral_cutoff: float | None = None,
    lateral_sd_cutoff: float | None = None,
    polar_cutoff: float | None = None,
    quadrant_cutoff: float | None = None,
    gain_cutoff: float | None = None,
    confusion_cutoff: float | None = None,
    trials: Table | None = None,
    stimulus: Hrtfs | None = None,
    where: Several[str | float] | None = None,
    column: Several[str | float] | None = None,
    angles: Literal["degrees", "radians"] | None = None,
    azimuth: Literal["counterclockwise", "clockwise"] | None = None,
    axes: str | float | None = None,
    sheet: str | float | None = None,
    by: Several[str | float] | None = None,
    stimulus_column: str | float | None = None,
    source_column: str | float | None = None,
    joint: bool | None = None,
    free: (
        Several[Literal["sigma_itd", "sigma_ild", "sigma_spectral", "sigma_prior", "kappa_motor", "lapse",
        "prior_centre", "bias_lateral", "bias_elevation", "gain_lateral", "gain_elevation", "pull_frontal",
        "pull_median", "pull_horizon", "sigma_plane", "sigma_polar", "confusion", "sigma_motor"]] | None
    ) = None,
    precision: float | None = None,
    max_samples: int | None = None,
    samples: int | None = None,
    preset: Literal["full", "paper"] | None = None,
    details: bool = True,
    progress: bool | None = None,
) -> Result:
    """Ranks HRTFs by how well a listener would localise through them, or by how well they explain trials.

    Parameters
    ----------
    hrtf
        The listener's own HRTF. With `trials` there is none, and it is a candidate.
    candidates
        The HRTFs to rank: files, folders or patterns.
    participant
        The listener's row in `parameters`; with `trials`, only these participants.
    sigma_spectral
        Noise on each spectral cue, in dB; 10.4 unless given or fitted. From 0.1 to 1000.
    sigma_prior
        The width of the prior on elevation, in degrees; 69 unless given or fitted. From 1 to 1000.
    sigma_motor
        Motor noise in degrees, in place of `kappa_motor`. From 0 to 180.
    sigma_itd
        Noise on the ITD cue; 0.569 unless given or fitted. From 0.05 to 1000.
    sigma_ild
        Noise on the ILD, in dB; 1 unless given or fitted. From 0.1 to 1000.
    kappa_motor
        The concentration of the pointing scatter; 23.31 unless given or fitted. From 0.01 to 1000000.
    lapse
        The share of responses that fall anywhere; 0 unless given or fitted. From 0 to 0.5.
    prior_centre
        The elevation that the prior is centred on, in degrees; 0 unless given or fitted. From -60 to 60.
    bias_lateral
        Pointing bias to the left, in degrees; 0 unless given or fitted. From -30 to 30.
    bias_elevation
        Pointing bias upwards, in degrees; 0 unless given or fitted. From -30 to 30.
    gain_lateral
        How much the aim stretches left and right; 1 unless given or fitted. From 0.3 to 3.
    gain_elevation
        How much the aim stretches up and down; 1 unless given or fitted. From 0.3 to 3.
    pull_frontal
        The width of the strip whose responses the frontal plane absorbs, in degrees; 0 unless given or fitted. From 0
        to 1000.
    pull_median
        The width of the strip whose responses the median plane absorbs, in degrees; 0 unless given or fitted. From 0 to
        1000.
    pull_horizon
        The width of the strip whose responses the horizontal plane absorbs, in degrees; 0 unless given or fitted. From
        0 to 1000.
    sigma_plane
        The scatter across a plane of the responses on it, in degrees; 1 unless given or fitted. From 0.3 to 5.
    interpolation
        How cues get from the measured directions to the grid; 'all' is the first four. Default: SHMAX.
    cues
        The spectral cues: band levels, or their rises from band to band. Default: amplitude.
    sh_order
        The order of the spherical harmonics, in place of the interpolation's own. From 0 to 60.
    grid
        The template's grid: a number of evenly spread points, or a table of azimuth and elevation. Default: 2112.
    band_range
        The range of the bands' centres in Hz, as LOW,HIGH. Default: 700,18000.
    distance
        The distance to use, in metres, where an HRTF has several; else the farthest. From 0.01 to 100.
    dtf
        First remove the part of each HRTF that all directions share.
    source
        A WAV file of the sound that is played, if its spectrum is not flat; several, where a command takes
        `source_column`.
    level
        Match another HRTF or a source to the listener's own in mean level, or only in peak sample. Default: mean.
    responses
        If listeners could not point anywhere: they named one of their 'targets', pointed along the horizontal 'ring',
        or chose from a table of azimuth and elevation.
    prior
        Where listeners expect sounds: near the horizon, uniform, or a table of directions with a weight. Default:
        horizon.
    band_weights
        A table with a row per band, lowest first, and a column 'weight', or 'left' and 'right'. A band's noise is
        divided by it.
    decision
        Whether the listener takes the peak of the posterior, as in the paper, or draws from it. Default: map.
    seed
        Names the random numbers; the same seed gives the same digits. Default: 1.
    sort
        The metric to rank by; nearest its ideal is best. Default: angular_error.
    targets
        The paper's 33 targets, every measured direction, or a table of azimuth and elevation. Default: paper.
    repetitions
        How often each target is played. From 1 to 2000000. Default: 300.
    parameters
        A table from fit with each participant's parameters. Flags override it.
    lateral_cutoff
        lateral_error counts responses up to this lateral angle, in degrees. From 0 to 90. Default: 60.
    lateral_sd_cutoff
        lateral_sd counts responses up to this lateral angle, in degrees. From 0 to 90. Default: 80.
    polar_cutoff
        The polar metrics count trials up to this lateral angle, in degrees. From 0 to 90. Default: 30.
    quadrant_cutoff
        A polar error of this or more is a quadrant error, in degrees. From 0 to 180. Default: 90.
    gain_cutoff
        polar_gain counts responses this near its line, in degrees. From 0 to 180. Default: 40.
    confusion_cutoff
        The radius of the confusion classes, in degrees. From 0 to 180. Default: 45.
    trials
        The trials of a listener whose own HRTF is unknown. Each candidate is then fitted as their template.
    stimulus
        With `trials`, the HRTF that was played, or those that `stimulus_column` names. Leave it out for loudspeakers.
    where
        Only the rows with COLUMN=VALUE, COLUMN=ONE,OTHER or COLUMN!=VALUE.
    column
        ROLE=HEADER for a column that is not recognised. The roles are participant, azi_target, ele_target, azi_response
        and ele_response, with lat_ and pol_, or x_, y_ and z_, for azi_ and ele_.
    angles
        The unit of the table's angles; degrees unless its headers say (rad).
    azimuth
        How the table's azimuths and lateral angles run: counterclockwise has +90° on the left. Default:
        counterclockwise.
    axes
        Where the table's x, y and z point, if not front,left,up. Unity's are right,up,front.
    sheet
        The sheet of a workbook, or the variable of a MATLAB file, if several hold trials.
    by
        Treats each participant's trials apart for each value of these columns.
    stimulus_column
        The column that names the HRTF played in each trial: a file of `stimulus` or --hrtf, or 'own'.
    source_column
        The column that names the sound played in each trial: a file of `source`, or 'flat'.
    joint
        Fits motor noise with the rest on the full likelihood, not first on lateral angles alone.
    free
        More parameters to fit. Spectral noise, prior width and motor noise are fitted unless given. A gain or a pull
        makes the fit joint.
    precision
        Sampling goes on until nll_se is at most this. From 0.01 to 100. Default: 0.5.
    max_samples
        The samples per target at which it gives up on `precision`. From 64 to 16777216. Default: 1048576.
    samples
        Exactly this many plain samples per target, as in the paper. The nll is then too high. From 1 to 16777216.
    preset
        'full' describes real listeners best: a sampled decision, and a joint fit with lapses, ILD noise and all
        pointing habits. 'paper' has the authors' 200 plain samples to fit, 500 for the nll, and peak levels.
    details
        Whether to make the other tables and the report too. The main table is the same either way.
    progress
        Whether to show a progress bar. Default: in a terminal or a notebook.

    Returns
    -------
    Result
        The command's table, as a DataFrame that also has `tables`, `report` and `attachments`.
    """
    return _run("rank", locals())


def evaluate(
    original: Hrtfs,
    processed: Hrtfs,
    *,
    preset: Literal["lap-task1", "lap-task2"] | None = None,
    targets: Literal["paper", "measured"] | Table | None = None,
    repetitions: int | None = None,
    participant: str | float | None = None,
    parameters: Table | None = None,
    sigma_spectral: float | None = None,
    sigma_prior: float | None = None,
    sigma_motor: float | None = None,
    sigma_itd: float | None = None,
    sigma_ild: float | None = None,
    kappa_motor: float | None = None,
    lapse: float | None = None,
    prior_centre: float | None = None,
    bias_lateral: float | None = None,
    bias_elevation: float | None = None,
    gain_lateral: float | None = None,
    gain_elevation: float | None = None,
    pull_frontal: float | None = None,
    pull_median: float | None = None,
    pull_horizon: float | None = None,
    sigma_plane: float | None = None,
    interpolation: (
        Literal["barumerli2023", "SH", "SHMAX", "barycentric", "none", "barumerli2023_untruncated",
        "barumerli2023_published", "nearest"] | None
    ) = None,
    cues: Literal["amplitude", "gradient"] | None = None,
    sh_order: int | None = None,
    grid: int | Table | None = None,
    band_range: Several[str | float] | None = None,
    distance: float | None = None,
    dtf: bool | None = None,
    source: Several[PathLike] | None = None,
    level: Literal["mean", "peak"] | None = None,
    responses: Literal["targets", "ring"] | Table | None = None,
    prior: Literal["horizon", "uniform"] | Table | None = None,
    band_weights: Table | None = None,
    decision: Literal["map", "sample"] | None = None,
    lateral_cutoff: float | None = None,
    lateral_sd_cutoff: float | None = None,
    polar_cutoff: float | None = None,
    quadrant_cutoff: float | None = None,
    gain_cutoff: float | None = None,
    confusion_cutoff: float | None = None,
    seed: int | None = None,
    details: bool = True,
    progress: bool | None = None,
) -> Result:
    """Predicts how localisation changes when an HRTF is upsampled, simulated or otherwise processed.

    Parameters
    ----------
    original
        The HRTF that the listener learned, or a folder or pattern of them.
    processed
        The HRTFs that are played: files, folders or patterns, paired with the originals by name.
    preset
        A test of the Listener Acoustic Personalisation challenge, with its limits: lap-task1 for harmonising, by its
        model listener; lap-task2 for upsampling, by its official LSD, ITD and ILD.
    targets
        The paper's 33 targets, every measured direction, or a table of azimuth and elevation. Default: measured.
    repetitions
        How often each target is played. From 1 to 2000000. Default: 100.
    participant
        The row of `parameters` to use; with several originals, each one's own by default.
    parameters
        A table from fit with each participant's parameters. Flags override it.
    sigma_spectral
        Noise on each spectral cue, in dB; 10.4 unless given or fitted. From 0.1 to 1000.
    sigma_prior
        The width of the prior on elevation, in degrees; 69 unless given or fitted. From 1 to 1000.
    sigma_motor
        Motor noise in degrees, in place of `kappa_motor`. From 0 to 180.
    sigma_itd
        Noise on the ITD cue; 0.569 unless given or fitted. From 0.05 to 1000.
    sigma_ild
        Noise on the ILD, in dB; 1 unless given or fitted. From 0.1 to 1000.
    kappa_motor
        The concentration of the pointing scatter; 23.31 unless given or fitted. From 0.01 to 1000000.
    lapse
        The share of responses that fall anywhere; 0 unless given or fitted. From 0 to 0.5.
    prior_centre
        The elevation that the prior is centred on, in degrees; 0 unless given or fitted. From -60 to 60.
    bias_lateral
        Pointing bias to the left, in degrees; 0 unless given or fitted. From -30 to 30.
    bias_elevation
        Pointing bias upwards, in degrees; 0 unless given or fitted. From -30 to 30.
    gain_lateral
        How much the aim stretches left and right; 1 unless given or fitted. From 0.3 to 3.
    gain_elevation
        How much the aim stretches up and down; 1 unless given or fitted. From 0.3 to 3.
    pull_frontal
        The width of the strip whose responses the frontal plane absorbs, in degrees; 0 unless given or fitted. From 0
        to 1000.
    pull_median
        The width of the strip whose responses the median plane absorbs, in degrees; 0 unless given or fitted. From 0 to
        1000.
    pull_horizon
        The width of the strip whose responses the horizontal plane absorbs, in degrees; 0 unless given or fitted. From
        0 to 1000.
    sigma_plane
        The scatter across a plane of the responses on it, in degrees; 1 unless given or fitted. From 0.3 to 5.
    interpolation
        How cues get from the measured directions to the grid. Default: SHMAX.
    cues
        The spectral cues: band levels, or their rises from band to band. Default: amplitude.
    sh_order
        The order of the spherical harmonics, in place of the interpolation's own. From 0 to 60.
    grid
        The template's grid: a number of evenly spread points, or a table of azimuth and elevation. Default: 2112.
    band_range
        The range of the bands' centres in Hz, as LOW,HIGH. Default: 700,18000.
    distance
        The distance to use, in metres, where an HRTF has several; else the farthest. From 0.01 to 100.
    dtf
        First remove the part of each HRTF that all directions share.
    source
        A WAV file of the sound that is played, if its spectrum is not flat; several, where a command takes
        --source-column.
    level
        Match another HRTF or a source to the listener's own in mean level, or only in peak sample. Default: mean.
    responses
        If listeners could not point anywhere: they named one of their 'targets', pointed along the horizontal 'ring',
        or chose from a table of azimuth and elevation.
    prior
        Where listeners expect sounds: near the horizon, uniform, or a table of directions with a weight. Default:
        horizon.
    band_weights
        A table with a row per band, lowest first, and a column 'weight', or 'left' and 'right'. A band's noise is
        divided by it.
    decision
        Whether the listener takes the peak of the posterior, as in the paper, or draws from it. Default: map.
    lateral_cutoff
        lateral_error counts responses up to this lateral angle, in degrees. From 0 to 90. Default: 60.
    lateral_sd_cutoff
        lateral_sd counts responses up to this lateral angle, in degrees. From 0 to 90. Default: 80.
    polar_cutoff
        The polar metrics count trials up to this lateral angle, in degrees. From 0 to 90. Default: 30.
    quadrant_cutoff
        A polar error of this or more is a quadrant error, in degrees. From 0 to 180. Default: 90.
    gain_cutoff
        polar_gain counts responses this near its line, in degrees. From 0 to 180. Default: 40.
    confusion_cutoff
        The radius of the confusion classes, in degrees. From 0 to 180. Default: 45.
    seed
        Names the random numbers; the same seed gives the same digits. Default: 1.
    details
        Whether to make the other tables and the report too. The main table is the same either way.
    progress
        Whether to show a progress bar. Default: in a terminal or a notebook.

    Returns
    -------
    Result
        The command's table, as a DataFrame that also has `tables`, `report` and `attachments`.
    """
    return _run("evaluate", locals())


def cues(
    hrtf: OneHrtf,
    *,
    source: Several[PathLike] | None = None,
    cues: Literal["amplitude", "gradient"] | None = None,
    band_range: Several[str | float] | None = None,
    distance: float | None = None,
    dtf: bool | None = None,
    details: bool = True,
    progress: bool | None = None,
) -> Result:
    """Lists the ITD, ILD and spectra of an HRTF at each measured direction.

    Parameters
    ----------
    hrtf
        A SOFA file, or a table of cues.
    source
        A WAV file of the sound that is played, if its spectrum is not flat; several, where a command takes
        --source-column.
    cues
        The spectral cues: band levels, or their rises from band to band. Default: amplitude.
    band_range
        The range of the bands' centres in Hz, as LOW,HIGH. Default: 700,18000.
    distance
        The distance to use, in metres, where an HRTF has several; else the farthest. From 0.01 to 100.
    dtf
        First remove the part of each HRTF that all directions share.
    details
        Whether to make the other tables and the report too. The main table is the same either way.
    progress
        Whether to show a progress bar. Default: in a terminal or a notebook.

    Returns
    -------
    Result
        The command's table, as a DataFrame that also has `tables`, `report` and `attachments`.
    """
    return _run("cues", locals())


def template(
    hrtf: Hrtfs,
    *,
    summary: bool | None = None,
    interpolation: (
        Several[Literal["barumerli2023", "SH", "SHMAX", "barycentric", "none", "barumerli2023_untruncated",
        "barumerli2023_published", "nearest", "all"]] | None
    ) = None,
    cues: Literal["amplitude", "gradient"] | None = None,
    sh_order: int | None = None,
    grid: int | Table | None = None,
    band_range: Several[str | float] | None = None,
    distance: float | None = None,
    dtf: bool | None = None,
    details: bool = True,
    progress: bool | None = None,
) -> Result:
    """Interpolates an HRTF's cues to the grid, or compares the errors of the interpolations.

    Parameters
    ----------
    hrtf
        A SOFA file; with `summary` also several, a folder or a pattern.
    summary
        A row for each interpolation: its error, order and condition number, averaged over the files.
    interpolation
        How cues get from the measured directions to the grid; 'all' is the first four. Default: SHMAX.
    cues
        The spectral cues: band levels, or their rises from band to band. Default: amplitude.
    sh_order
        The order of the spherical harmonics, in place of the interpolation's own. From 0 to 60.
    grid
        The template's grid: a number of evenly spread points, or a table of azimuth and elevation. Default: 2112.
    band_range
        The range of the bands' centres in Hz, as LOW,HIGH. Default: 700,18000.
    distance
        The distance to use, in metres, where an HRTF has several; else the farthest. From 0.01 to 100.
    dtf
        First remove the part of each HRTF that all directions share.
    details
        Whether to make the other tables and the report too. The main table is the same either way.
    progress
        Whether to show a progress bar. Default: in a terminal or a notebook.

    Returns
    -------
    Result
        The command's table, as a DataFrame that also has `tables`, `report` and `attachments`.
    """
    return _run("template", locals())


def metrics(
    trials: Table,
    *,
    participant: Several[str | float] | None = None,
    where: Several[str | float] | None = None,
    column: Several[str | float] | None = None,
    angles: Literal["degrees", "radians"] | None = None,
    azimuth: Literal["counterclockwise", "clockwise"] | None = None,
    axes: str | float | None = None,
    sheet: str | float | None = None,
    by: Several[str | float] | None = None,
    bootstrap: int | None = None,
    seed: int | None = None,
    lateral_cutoff: float | None = None,
    lateral_sd_cutoff: float | None = None,
    polar_cutoff: float | None = None,
    quadrant_cutoff: float | None = None,
    gain_cutoff: float | None = None,
    confusion_cutoff: float | None = None,
    details: bool = True,
    progress: bool | None = None,
) -> Result:
    """Gives the usual localisation errors of each participant or group of trials.

    Parameters
    ----------
    trials
        The table of targets and responses, as CSV, TSV, xlsx or mat.
    participant
        Only these participants. For a table without that column, the listener's id.
    where
        Only the rows with COLUMN=VALUE, COLUMN=ONE,OTHER or COLUMN!=VALUE.
    column
        ROLE=HEADER for a column that is not recognised. The roles are participant, azi_target, ele_target, azi_response
        and ele_response, with lat_ and pol_, or x_, y_ and z_, for azi_ and ele_.
    angles
        The unit of the table's angles; degrees unless its headers say (rad).
    azimuth
        How the table's azimuths and lateral angles run: counterclockwise has +90° on the left. Default:
        counterclockwise.
    axes
        Where the table's x, y and z point, if not front,left,up. Unity's are right,up,front.
    sheet
        The sheet of a workbook, or the variable of a MATLAB file, if several hold trials.
    by
        A row for each value of these columns, with intervals. List participant too, or people are pooled.
    bootstrap
        Resamples for 95% intervals: 2000 with `by`, otherwise 0, which gives none. From 0 to 100000.
    seed
        Names the random numbers; the same seed gives the same digits. Default: 1.
    lateral_cutoff
        lateral_error counts responses up to this lateral angle, in degrees. From 0 to 90. Default: 60.
    lateral_sd_cutoff
        lateral_sd counts responses up to this lateral angle, in degrees. From 0 to 90. Default: 80.
    polar_cutoff
        The polar metrics count trials up to this lateral angle, in degrees. From 0 to 90. Default: 30.
    quadrant_cutoff
        A polar error of this or more is a quadrant error, in degrees. From 0 to 180. Default: 90.
    gain_cutoff
        polar_gain counts responses this near its line, in degrees. From 0 to 180. Default: 40.
    confusion_cutoff
        The radius of the confusion classes, in degrees. From 0 to 180. Default: 45.
    details
        Whether to make the other tables and the report too. The main table is the same either way.
    progress
        Whether to show a progress bar. Default: in a terminal or a notebook.

    Returns
    -------
    Result
        The command's table, as a DataFrame that also has `tables`, `report` and `attachments`.
    """
    return _run("metrics", locals())


def demo(
    *,
    listeners: int | None = None,
    repetitions: int | None = None,
    preset: Literal["full"] | None = None,
    precision: float | None = None,
    seed: int | None = None,
    details: bool = True,
    progress: bool | None = None,
) -> Result:
    """Fits made-up listeners on a synthetic head, and shows true beside fitted values.

    Parameters
    ----------
    listeners
        How many listeners to make up. From 1 to 10000. Default: 6.
    repetitions
        How often each of the 33 targets is played. From 1 to 100. Default: 9.
    preset
        Gives the listeners pointing habits, as real ones have, and fits the full model.
    precision
        Sampling goes on until nll_se is at most this. From 0.01 to 100. Default: 0.5.
    seed
        Names the random numbers; the same seed gives the same digits. Default: 1.
    details
        Whether to make the other tables and the report too. The main table is the same either way.
    progress
        Whether to show a progress bar. Default: in a terminal or a notebook.

    Returns
    -------
    Result
        The command's table, as a DataFrame that also has `tables`, `report` and `attachments`.
    """
    return _run("demo", locals())
