-- SQLite notices a broken page but not a changed value, so each record gets a checksum; see CheckedRecord.
-- The default has a checksum's length, which lets SQLite fill it in without moving the row.
ALTER TABLE files ADD COLUMN checksum BLOB DEFAULT x'00000000';
UPDATE files SET checksum = checksum(id, name, kind, bytes, sha256, findings);

ALTER TABLE events ADD COLUMN checksum BLOB DEFAULT x'00000000';
UPDATE events SET checksum = checksum(stream, seq, json);

ALTER TABLE runs ADD COLUMN checksum BLOB DEFAULT x'00000000';
UPDATE runs SET checksum = checksum(id, status);

ALTER TABLE layouts ADD COLUMN checksum BLOB DEFAULT x'00000000';
UPDATE layouts SET checksum = checksum(run, layout);

ALTER TABLE outcomes ADD COLUMN checksum BLOB DEFAULT x'00000000';
ALTER TABLE outcomes ADD COLUMN notes_checksum BLOB DEFAULT x'00000000';
UPDATE outcomes SET checksum = checksum(run, outcome), notes_checksum = checksum(run, notes);

ALTER TABLE fitters ADD COLUMN checksum BLOB DEFAULT x'00000000';
UPDATE fitters SET checksum = checksum(run, key, view);

ALTER TABLE fits ADD COLUMN checksum BLOB DEFAULT x'00000000';
ALTER TABLE fits ADD COLUMN notes_checksum BLOB DEFAULT x'00000000';
UPDATE fits SET checksum = checksum(key, result), notes_checksum = checksum(key, notes);

-- The count of lines shows if one has gone missing.
ALTER TABLE experiments ADD COLUMN checksum BLOB DEFAULT x'00000000';
ALTER TABLE experiments ADD COLUMN status_checksum BLOB DEFAULT x'00000000';
ALTER TABLE experiments ADD COLUMN lines INTEGER NOT NULL DEFAULT 0;
UPDATE experiments SET checksum = checksum(id, request), status_checksum = checksum(id, status),
    lines = (SELECT count(*) FROM experiment_lines WHERE experiment = experiments.id);

ALTER TABLE experiment_lines ADD COLUMN checksum BLOB DEFAULT x'00000000';
UPDATE experiment_lines SET checksum = checksum(experiment, position, kind, time, details);

-- Files that a run used before its options changed. They may be deleted, and go with it if it takes its files along.
CREATE TABLE former_file_uses (
    user TEXT NOT NULL,
    file TEXT NOT NULL REFERENCES files (id) ON DELETE CASCADE,
    PRIMARY KEY (user, file)
);
CREATE INDEX former_file_uses_by_file ON former_file_uses (file);

-- Runs and experiments that are deleted, but not yet erased to their last row.
CREATE TABLE erasures (
    id         TEXT PRIMARY KEY,
    with_files INTEGER NOT NULL
);

-- How often the server has gone down while a run was unfinished: for lack of memory, and since the run last gained a fit.
CREATE TABLE run_crashes (
    run           TEXT PRIMARY KEY REFERENCES runs (id) ON DELETE CASCADE,
    out_of_memory INTEGER NOT NULL,
    fits          INTEGER NOT NULL,
    since_a_fit   INTEGER NOT NULL
);

-- The HRTFs that runs of release 0.1.0 have read, until ConjugateUploads has looked at them.
CREATE TABLE unreviewed_uses AS
    SELECT user, file FROM file_uses WHERE file IN (SELECT id FROM files WHERE kind = 'hrtf');

-- Fits of a run's earlier options may be of such a file, and nothing says which. They are computed again if they are wanted.
DELETE FROM fits WHERE key IN (SELECT key FROM fitters GROUP BY key HAVING count(view) = 0);
