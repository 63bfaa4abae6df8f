-- How release-1.2.0.db was made, with version 1.2.0 loaded. Never make it again with a later one.
PRAGMA page_size = 1024;

-- Results that must never change.
CREATE TABLE strings (
  x TEXT,
  c TEXT AS (cover_array(x)) STORED CHECK (sima_mismatch(c, x) IS NULL),
  p TEXT AS (parameterized_border_array(x)) STORED CHECK (sima_valid(p, 'parameterized')),
  from_c TEXT AS (sima_infer(c)) STORED,
  from_p TEXT AS (parameterized_border_infer(p)) STORED,
  lcp TEXT AS (lcp_array(x)) STORED);
CREATE INDEX by_string ON strings (sima_infer(c, 'wxyz'), sima_info(c));
CREATE INDEX by_parameterized ON strings (parameterized_border_infer(p, 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'));
CREATE VIEW runs AS SELECT x, unit FROM strings, string_runs(strings.x);
INSERT INTO strings SELECT sima_infer(array) FROM generate_cover_arrays(6);
INSERT INTO strings VALUES ('abca'), ('abcabd'), ('mississippi'), ('GATTAGATTAGA'), ('éaéaé'),
  ('ababaababacababaababac'), ('abacddedcaacadeebedaababdeecedbbdbeccfcebbebcffdfcbbf');

-- Reasons, which a later version may reword. Each kind has an index of its own.
CREATE TABLE pasted (
  c TEXT,
  cover_error TEXT AS (sima_error(c)) STORED,
  border_error TEXT AS (sima_error(c, 'border')) STORED,
  prefix_error TEXT AS (sima_error(c, 'prefix')) STORED,
  suffix_error TEXT AS (sima_error(c, 'suffix')) STORED,
  parameterized_error TEXT AS (sima_error(c, 'parameterized')) STORED,
  mismatch TEXT AS (sima_mismatch(c, 'abab')) STORED,
  border_mismatch TEXT AS (sima_mismatch(c, 'abab', 'border')) STORED);
CREATE INDEX by_cover_error ON pasted (sima_error(c));
CREATE INDEX by_border_error ON pasted (sima_error(c, 'border'));
CREATE INDEX by_prefix_error ON pasted (sima_error(c, 'prefix'));
CREATE INDEX by_suffix_error ON pasted (sima_error(c, 'suffix'));
CREATE INDEX by_parameterized_error ON pasted (sima_error(c, 'parameterized'));
CREATE INDEX by_mismatch ON pasted (sima_mismatch(c, 'abab'), sima_mismatch(c, 'abab', 'border'));
INSERT INTO pasted VALUES ('0 0 0 2'), ('0 0 1 2'), ('4 0 2 0'), ('3 1 4 2'), ('2 0 3 1'), ('0 1 2 3'),
  ('-1 0 0 1'), ('-1 0 0 1 2'), ('-1 -1 0 1'), ('0 1 1 2'), ('0 0 2 0'), ('1 2 3 2'), ('0 0 0'),
  ('0 1 1 1 1 1'), ('0 1 x'), ('0,,1'), ('[0, 1, ..., 0]'), ('abab'), ('arrays.csv');

-- Files that were stored whole, with their reports.
CREATE TABLE files (
  content TEXT,
  report TEXT AS (sima_check_file(content)) STORED,
  passed INTEGER AS (json_extract(sima_check_file(content), '$.passed')) STORED);
CREATE INDEX by_report ON files (sima_check_file(content));
CREATE INDEX by_passed ON files (json_extract(sima_check_file(content), '$.passed'));
INSERT INTO files SELECT replace(column1, '/', char(10)) FROM (VALUES
  ('id,array,string/1,0 0 0 2,abab/2,0 1,aa/'),
  ('id,array,string/1,0 0 0 2,abba/2,0 0 1,/'),
  ('word,border_array/abab,0 0 1 2/'),
  ('word,border_array/abab,-1 0 0 1/'));
VACUUM;
