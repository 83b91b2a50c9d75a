function rows = earshot_run(command, varargin)
%EARSHOT_RUN Run any Earshot command from MATLAB or Octave, and return its table.
%   ROWS = EARSHOT_RUN(COMMAND, FILES, NAME, VALUE, ...) gives a table in MATLAB. Octave
%   has no tables, and gets a struct array with an element per row. Either way,
%   [ROWS.nll] is a column's values, and a missing number is NaN.
%
%   FILES is what the terminal takes without a flag: a path, or a cell array of paths,
%   which may be empty. A NAME is a flag with underscores. A VALUE is text, numbers, a
%   cell array of these, or true or false for a switch.
%
%       fits = earshot_run('fit', 'trials.csv', 'hrtf', 'hrtfs', 'preset', 'full');
%       scores = earshot_run('evaluate', {'measured', 'upsampled'}, 'preset', 'lap-task2');
%
%   The launcher must be on the PATH, or be named by setenv('EARSHOT', path).

if mod(numel(varargin), 2) ~= 1
    error('earshot:usage', 'Give the command, its files, and then pairs of a name and a value.');
end
launcher = getenv('EARSHOT');
if isempty(launcher)
    launcher = 'earshot';
end
words = {launcher, char(command), '--format=json'};
for k = 2:2:numel(varargin)
    flag = ['--', strrep(char(varargin{k}), '_', '-'), '='];
    values = as_texts(varargin{k + 1});
    assert(~isempty(values), 'earshot:usage', 'The option %s is empty.', char(varargin{k}));
    words = [words, cellfun(@(text) [flag, text], values, 'UniformOutput', false)]; %#ok<AGROW>
end
words = [words, {'--'}, as_texts(varargin{1})];

output = tempname();
messages = tempname();
cleanup = onCleanup(@() delete(output, messages));
line = [strjoin(cellfun(@quoted, words, 'UniformOutput', false), ' '), ' > ', quoted(output), ' 2> ', quoted(messages)];
if ispc()
    status = system(['call ', line]);
else
    % MATLAB puts its own, older libraries first, and they can break Java.
    status = system(['env -u LD_LIBRARY_PATH -u DYLD_LIBRARY_PATH ', line]);
end
json = read_utf8(output);
said = read_utf8(messages);
if isempty(json)
    error('earshot:failed', 'Earshot ended with status %d. %s', status, strtrim(said));
end
for message = regexp(said, '^(warning|error): ([^\r\n]*)', 'tokens', 'lineanchors')
    if strcmp(message{1}{1}, 'error')
        warning('earshot:partial', '%s', message{1}{2});
    else
        warning('earshot:warning', '%s', message{1}{2});
    end
end
rows = with_nans(jsondecode(json));
if isstruct(rows) && ~exist('OCTAVE_VERSION', 'builtin')
    rows = struct2table(rows, 'AsArray', true);
end
end

function texts = as_texts(value)
if ischar(value)
    texts = {value};
elseif iscell(value)
    parts = cellfun(@as_texts, value(:)', 'UniformOutput', false);
    texts = [{}, parts{:}];
elseif islogical(value)
    texts = {mat2str(value)};
elseif isnumeric(value)
    texts = arrayfun(@(number) sprintf('%.17g', number), value(:)', 'UniformOutput', false);
else
    texts = cellstr(value(:)');
end
end

function text = quoted(word)
if ispc()
    % cmd.exe cannot pass these on unchanged, and a backslash would escape the closing quote.
    assert(~any(ismember(word, '"%^')), 'earshot:usage', 'On Windows, %s cannot be passed to Earshot.', word);
    text = ['"', regexprep(word, '\\$', '/'), '"'];
else
    text = ['''', strrep(word, '''', '''\'''''), ''''];
end
end

function text = read_utf8(name)
file = fopen(name, 'r', 'native', 'UTF-8');
text = fread(file, [1, Inf], '*char');
fclose(file);
end

function rows = with_nans(rows)
% JSON's null arrives as [], which [fits.nll] would drop, shifting the later rows.
for k = 1:numel(rows)
    for name = fieldnames(rows)'
        if isnumeric(rows(k).(name{1})) && isempty(rows(k).(name{1}))
            rows(k).(name{1}) = NaN;
        end
    end
end
end
