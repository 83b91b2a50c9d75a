function fits = earshot_fit(trials, hrtf, varargin)
%EARSHOT_FIT Fit each listener with Earshot, from MATLAB or Octave.
%   FITS = EARSHOT_FIT(TRIALS, HRTF) takes the path of a trial table, and a SOFA
%   file, a folder or a pattern. FITS is a struct array with an element per row
%   and a field per column; a missing number is NaN.
%
%   FITS = EARSHOT_FIT(TRIALS, HRTF, NAME, VALUE, ...) passes options on. A name
%   is a flag with underscores, and a value is text, numbers, or true for a switch.
%
%       fits = earshot_fit('trials.csv', 'hrtfs', 'joint', true);
%       fits = earshot_fit('trials.csv', 'hrtfs', 'server', 'http://127.0.0.1:7440');
%       mean([fits.sigma_spectral])
%
%   The launcher must be on the PATH, or be named by setenv('EARSHOT', path).

if mod(numel(varargin), 2) ~= 0
    error('earshot:usage', 'Options come in pairs of a name and a value.');
end
launcher = getenv('EARSHOT');
if isempty(launcher)
    launcher = 'earshot';
end
words = {launcher, 'fit', trials, '--hrtf', hrtf, '--format', 'json'};
for k = 1:2:numel(varargin)
    words = [words, as_flag(varargin{k}, varargin{k + 1})]; %#ok<AGROW>
end

% MATLAB mixes standard error into what system returns, so the table goes to a file.
output = tempname();
cleanup = onCleanup(@() delete(output));
status = system([strjoin(cellfun(@quoted, words, 'UniformOutput', false), ' '), ' > ', quoted(output)]);
json = fileread(output);
if isempty(json)
    error('earshot:failed', 'Earshot ended with status %d; its message is above.', status);
elseif status ~= 0
    warning('earshot:partial', 'Some listeners failed; see the field status.');
end
fits = with_nans(jsondecode(json));
end

function words = as_flag(name, value)
flag = ['--', strrep(name, '_', '-')];
if islogical(value)
    words = repmat({flag}, 1, double(value));
elseif isnumeric(value)
    numbers = sprintf('%.17g,', value);
    words = {[flag, '=', numbers(1:end - 1)]};
else
    words = {[flag, '=', char(value)]};
end
end

function text = quoted(word)
if ispc()
    text = ['"', char(word), '"'];
else
    text = ['''', strrep(char(word), '''', '''\'''''), ''''];
end
end

function rows = with_nans(rows)
% JSON's null arrives as [], which [fits.nll] would drop, shifting the later rows.
for name = fieldnames(rows)'
    for k = 1:numel(rows)
        if isnumeric(rows(k).(name{1})) && isempty(rows(k).(name{1}))
            rows(k).(name{1}) = NaN;
        end
    end
end
end
