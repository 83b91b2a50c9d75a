function estimates = earshot_experiment(experiment, play_and_point)
%EARSHOT_EXPERIMENT Answers a live experiment's trials, in MATLAB or Octave.
%   Start the experiment on the dashboard, and pass the address that its page shows.
%   PLAY_AND_POINT plays a target and returns [azimuth, elevation] in degrees:
%
%       point = @(azimuth, elevation) [azimuth + 10 * randn, 0.8 * elevation];
%       earshot_experiment('http://127.0.0.1:7440/api/experiments/ID', point)
%
%   It calls curl, because Octave's web functions cannot send a PUT.

target = call('GET', [experiment '/next']);
while ~target.finished
    began = tic;
    pointed = play_and_point(target.azi_target, target.ele_target);
    response = struct('azi_response', pointed(1), 'ele_response', pointed(2), 'reaction_time', toc(began));
    call('PUT', sprintf('%s/trials/%d', experiment, target.trial), response);
    target = call('GET', [experiment '/next']);
end
finished = call('GET', experiment);
estimates = finished.estimates;
end

function answer = call(method, url, body)
% Waits while the experiment is preparing or paused, and for two minutes while the server is away.
settings = tempname;
file = fopen(settings, 'w');
tidy = onCleanup(@() delete(settings));
setting = @(name, value) fprintf(file, '%s = "%s"\n', name, strrep(strrep(value, '\', '\\'), '"', '\"'));
setting('url', url);
setting('request', method);
setting('write-out', '%{http_code}');
if nargin > 2
    setting('data-raw', jsonencode(body));
end
if ~isempty(getenv('EARSHOT_TOKEN'))
    setting('header', ['Authorization: Bearer ' getenv('EARSHOT_TOKEN')]);
end
fclose(file);

curl = ['curl --silent --show-error --max-time 60 --config "' settings '" 2>&1'];
if ~ispc()
    % MATLAB puts its own libcurl first, which the system's curl cannot work with.
    curl = ['env -u LD_LIBRARY_PATH -u DYLD_LIBRARY_PATH ' curl];
end
% These statuses of curl's mean that the server is away. Waiting mends no other.
away = [7, 18, 28, 52, 55, 56];
failures = 0;
while true
    [status, text] = system(curl);
    if status ~= 0
        failures = failures + 1;
        if ~ismember(status, away) || failures > 120
            error('earshot:curl', 'curl ended with status %d for %s: %s', status, url, strtrim(text));
        end
    elseif ~strcmp(text(end - 2:end), '503')
        break
    end
    pause(1);
end
answer = jsondecode(text(1:end - 3));
if ~strcmp(text(end - 2:end), '200')
    error('earshot:refused', '%s', answer.detail);
end
end
