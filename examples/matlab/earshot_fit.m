function fits = earshot_fit(trials, hrtf, varargin)
%EARSHOT_FIT Fit each listener with Earshot, from MATLAB or Octave.
%   FITS = EARSHOT_FIT(TRIALS, HRTF, NAME, VALUE, ...) is EARSHOT_RUN for the command
%   fit, and gives a struct array with an element per row.
%
%       fits = earshot_fit('trials.csv', 'hrtfs', 'joint', true);
%       mean([fits.sigma_spectral])

fits = earshot_run('fit', trials, 'hrtf', hrtf, varargin{:});
if ~isstruct(fits)
    fits = table2struct(fits);
end
end
