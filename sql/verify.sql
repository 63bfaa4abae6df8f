-- Reports on a table or view named claims, and changes nothing in it.
--
-- claims needs a column array. It may have string, which is claimed to have that array, and id and
-- line, which label the row. Afterwards, temp.sima_faults lists every bad row.
DROP VIEW IF EXISTS temp.sima_columns;
DROP VIEW IF EXISTS temp.sima_claims;
DROP VIEW IF EXISTS temp.sima_faults;
DROP TABLE IF EXISTS temp.sima_bad_rows;
DROP TABLE IF EXISTS temp.sima_report;

CREATE TEMP VIEW sima_columns AS
SELECT name, lower(name) AS small FROM pragma_table_xinfo('claims') WHERE hidden != 1;

-- The join supplies NULL for each column that claims lacks.
CREATE TEMP VIEW sima_claims AS
SELECT line, id, array, string
FROM claims NATURAL LEFT JOIN (SELECT NULL AS line, NULL AS id, NULL AS array, NULL AS string WHERE 0);

-- A table that was imported wrongly gets no report, and then nothing below prints.
CREATE TEMP TABLE sima_report (report);
CREATE TEMP TRIGGER sima_refusal BEFORE INSERT ON sima_report BEGIN
  SELECT RAISE(ABORT, 'claims has no column named array; check the header, or use array_records')
  WHERE 'array' NOT IN (SELECT small FROM sima_columns);
  SELECT RAISE(ABORT, 'claims has a column that is nearly named string; rename it, or use array_records')
  FROM sima_columns WHERE 'string' NOT IN (SELECT small FROM sima_columns)
    AND rtrim(small, 's _"''' || char(9, 10, 13, 160)) LIKE '%string';
  SELECT RAISE(ABORT, 'claims has no rows; check the header and the line endings')
  WHERE NOT EXISTS (SELECT 1 FROM sima_claims);
  SELECT RAISE(ABORT, 'claims has numbers where text should be (0101 becomes 101); use array_records')
  FROM sima_claims
  WHERE typeof(string) IN ('integer', 'real') OR (typeof(array) IN ('integer', 'real') AND array != 0);
  SELECT RAISE(ABORT, 'claims has text in UTF-16, which .import cuts short; use array_records')
  FROM (SELECT array FROM sima_claims LIMIT 1)
  WHERE typeof(array) = 'text' AND hex(substr(CAST(array AS BLOB), 1, 2)) IN ('FFFE', 'FEFF');
END;
INSERT INTO sima_report SELECT sima_check(id, array, string) FROM sima_claims;

-- A report lists only its first faults, so here each row that is not plainly right gets its own.
CREATE TEMP TABLE sima_bad_rows AS
SELECT row, line, id, string, json_extract(sima_check(id, array, string), '$.faults[0]') AS fault
FROM (SELECT row_number() OVER () AS row, claim.* FROM sima_report CROSS JOIN sima_claims AS claim
      WHERE json_array_length(report, '$.faults'))
WHERE sima_verify(array, string) IS NOT 1 GROUP BY row HAVING fault IS NOT NULL;

CREATE TEMP VIEW sima_faults AS
SELECT row, line, fault ->> 'fault' AS fault, CAST(id AS TEXT) AS id,
       iif(fault ->> 'fault' = 'wrong',
           quote(substr(string, 1, 24)) || iif(length(string) > 24, '...', ''), NULL) AS string,
       fault ->> 'reason' AS reason
FROM sima_bad_rows;

.mode box --wrap 60 --wordwrap on
.headers on
SELECT coalesce('line ' || line, 'row ' || row) AS place, id, fault, reason FROM sima_faults LIMIT 40;
SELECT report ->> 'rows' AS rows, report ->> 'valid' AS valid, report ->> 'invalid' AS invalid,
       report ->> 'wrong' AS wrong, report ->> 'blank' AS blank, report ->> 'strings' AS strings,
       (SELECT group_concat(name, ', ') FROM sima_columns
        WHERE small NOT IN ('line', 'id', 'array', 'string')) AS "not read",
       iif(report ->> 'passed', 'passed', 'failed') AS verdict
FROM sima_report;
