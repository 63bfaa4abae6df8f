-- How release-1.1.0.db was made, with version 1.1.0 loaded. Never make it again with a later one.
PRAGMA page_size = 1024;

-- Results that must never change.
CREATE TABLE arrays (
  c TEXT CHECK (sima_valid(c)),
  string TEXT AS (sima_try_infer(c)) STORED CHECK (sima_mismatch(c, string) IS NULL),
  info TEXT AS (sima_info(c)) STORED,
  suffixes TEXT AS (suffix_array(string)) STORED);
CREATE INDEX by_string ON arrays (sima_infer(c, 'xyzw'));
CREATE INDEX by_suffixes ON arrays (suffix_infer(suffixes), sima_verify(suffixes, string, 'suffix'));
CREATE INDEX by_siblings ON arrays (border_infer(border_array(string)), prefix_array(string));
CREATE VIEW seeds AS SELECT c, seed FROM arrays, string_seeds(arrays.string);
INSERT INTO arrays SELECT array FROM generate_cover_arrays(6);
INSERT INTO arrays SELECT array FROM generate_cover_arrays(24)
WHERE NOT sima_verify(array, sima_infer_published(array));
INSERT INTO arrays VALUES ('c(0L, 1L)'), ('[1] 0 1 0'), ('array([0, 0], dtype=int32)'), ('| 0 | 1 |'),
  ('C = [0, 1, 2]'), (x'300020003100');

-- Files that were stored whole.
CREATE TABLE files (content);
CREATE VIEW file_rows AS SELECT line, id, array, string, ignored FROM files, array_records(files.content);
INSERT INTO files VALUES ('Cover array' || char(10) || 'Name;Array;Word;Notes' || char(10) || '#1;0,1;aa;x');
CREATE TABLE file_rows_then AS SELECT * FROM file_rows;

-- A message that a later version rewords.
CREATE TABLE pasted (c TEXT, reason TEXT AS (sima_mismatch(c, 'ab', 'suffix')) STORED);
CREATE INDEX by_reason ON pasted (sima_mismatch(c, 'ab', 'suffix'));
INSERT INTO pasted VALUES ('3 1 2');

-- An array of 2,850,816 entries on which this version's search gives up: two edges, and then pins.
CREATE TABLE unproven (
  z TEXT,
  t1 AS (z || substr(z, 8192) || substr(z, 32768)),
  t2 AS (t1 || substr(t1, 16384) || substr(z, 65536)),
  x AS (t2 || z || substr(z, 2) || substr(z, 4) || substr(z, 8) || substr(z, 16)
    || substr(z, 32) || substr(z, 64) || substr(z, 128) || substr(z, 256) || substr(z, 512)
    || substr(z, 1024) || substr(z, 2048) || substr(z, 4096) || substr(z, 8192) || substr(z, 16384)
    || substr(z, 32768) || substr(z, 65536)),
  letters INTEGER AS (json_extract(sima_info(cover_array(x)), '$.letters')) STORED);
CREATE INDEX by_start ON unproven (substr(sima_infer(cover_array(x)), 1, 64));
WITH RECURSIVE zimin (z, k) AS (
  SELECT 'a', 1 UNION ALL SELECT z || char(97 + k) || z, k + 1 FROM zimin WHERE k < 17)
INSERT INTO unproven SELECT z FROM zimin WHERE k = 17;
VACUUM;
