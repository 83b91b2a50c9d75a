-- Uploads. The content is in files/, under its hash.
CREATE TABLE files (
    id       TEXT PRIMARY KEY,
    name     TEXT NOT NULL,
    kind     TEXT NOT NULL,
    bytes    INTEGER NOT NULL,
    sha256   TEXT NOT NULL,
    findings TEXT NOT NULL
);
CREATE INDEX files_by_content ON files (sha256);

CREATE TABLE file_uses (
    user TEXT NOT NULL,
    file TEXT NOT NULL REFERENCES files (id),
    PRIMARY KEY (user, file)
);
CREATE INDEX file_uses_by_file ON file_uses (file);

-- Events, for clients that come back.
CREATE TABLE streams (
    id      TEXT PRIMARY KEY,
    ceiling INTEGER NOT NULL
);

CREATE TABLE events (
    stream TEXT NOT NULL REFERENCES streams (id) ON DELETE CASCADE,
    seq    INTEGER NOT NULL,
    json   TEXT NOT NULL,
    PRIMARY KEY (stream, seq)
);

-- A run's small and often rewritten status is kept apart from its large parts.
CREATE TABLE runs (
    position INTEGER PRIMARY KEY,
    id       TEXT NOT NULL UNIQUE,
    status   TEXT NOT NULL
);

CREATE TABLE layouts (
    run    TEXT PRIMARY KEY REFERENCES runs (id) ON DELETE CASCADE,
    layout TEXT NOT NULL
);

CREATE TABLE outcomes (
    run     TEXT PRIMARY KEY REFERENCES runs (id) ON DELETE CASCADE,
    notes   TEXT NOT NULL,
    outcome BLOB NOT NULL
);

-- A fitter of an earlier layout has no view; its row still keeps its fit alive.
CREATE TABLE fitters (
    run  TEXT NOT NULL REFERENCES runs (id) ON DELETE CASCADE,
    key  TEXT NOT NULL,
    view TEXT,
    PRIMARY KEY (run, key)
);
CREATE INDEX fitters_by_key ON fitters (key);

-- Finished fits, shared by all runs.
CREATE TABLE fits (
    key    TEXT PRIMARY KEY,
    result BLOB NOT NULL,
    notes  TEXT
);

-- Live experiments. The status is for lists; the lines are the record, and are never changed.
CREATE TABLE experiments (
    position INTEGER PRIMARY KEY,
    id       TEXT NOT NULL UNIQUE,
    request  TEXT NOT NULL,
    status   TEXT NOT NULL
);

CREATE TABLE experiment_lines (
    position   INTEGER PRIMARY KEY,
    experiment TEXT NOT NULL REFERENCES experiments (id) ON DELETE CASCADE,
    kind       TEXT NOT NULL,
    time       TEXT NOT NULL,
    details    TEXT NOT NULL
);
CREATE INDEX experiment_lines_in_order ON experiment_lines (experiment, position);
