-- Reports on a table or view named claims, and changes nothing in it.
--
--   .import --csv arrays.csv claims
--   .read sql/verify.sql
--
-- claims needs a column named array. It may have a column string, claimed to have that array, and
-- a column id. docs/recipes.md has more ways to import.
.mode box --wrap 60 --wordwrap on

DROP TABLE IF EXISTS temp.sima_verdicts;

-- A file that was imported the wrong way fails here, with a constraint's name as the message.
CREATE TEMP TABLE sima_verdicts (
  has_array CONSTRAINT
    "claims has no column named array; check the separator, title rows, header and encoding"
    CHECK (has_array),
  has_rows CONSTRAINT "claims has no rows; check the line endings" CHECK (has_rows));
INSERT INTO temp.sima_verdicts
SELECT count(*), EXISTS (SELECT 1 FROM claims)
FROM pragma_table_xinfo('claims') WHERE name = 'array' COLLATE NOCASE;
DROP TABLE temp.sima_verdicts;

CREATE TEMP TABLE sima_verdicts AS
WITH
  -- The joins supply NULL for a column that claims lacks.
  numbered AS (
    SELECT row_number() OVER () AS row, id, claims.array, nullif(string, '') AS string
    FROM claims
    NATURAL LEFT JOIN (SELECT NULL AS id WHERE 0)
    NATURAL LEFT JOIN (SELECT NULL AS string WHERE 0)),
  judged AS (
    SELECT *, CASE
        -- .import cuts such a file's values short, so none of them can be trusted.
        WHEN (SELECT hex(substr(CAST(array AS BLOB), 1, 2)) IN ('FFFE', 'FEFF')
                     AND typeof(array) = 'text' FROM claims LIMIT 1)
          THEN 'the file is UTF-16, which .import cannot read; save it as UTF-8'
        ELSE sima_error(array)
      END AS reason
    FROM numbered)
SELECT *, CASE
    WHEN reason IS NOT NULL THEN 'invalid'
    WHEN string IS NOT NULL AND sima_verify(array, string) IS NOT 1 THEN 'mismatch'
    WHEN array IS NULL OR (sima_verify(array, '') AND array NOT GLOB '*[[({]*') THEN 'blank'
    ELSE 'valid'
  END AS verdict
FROM judged;

.print 'Summary'
SELECT count(*) AS rows,
       count(*) FILTER (WHERE verdict = 'valid') AS valid,
       count(*) FILTER (WHERE verdict = 'invalid') AS "invalid array",
       count(*) FILTER (WHERE verdict = 'mismatch') AS "wrong string",
       count(*) FILTER (WHERE verdict = 'blank') AS blank
FROM temp.sima_verdicts;

.print 'Invalid arrays, if any'
SELECT row, id, reason FROM temp.sima_verdicts WHERE verdict = 'invalid';

.print 'Strings that do not have their array, if any'
SELECT row, id,
       quote(substr(string, 1, 24)) || CASE WHEN length(string) > 24 THEN '...' ELSE '' END AS string,
       CASE
         WHEN array IS NULL THEN 'the array is missing'
         WHEN claimed != actual THEN printf('it has %d letters, the array %d entries', actual, claimed)
         ELSE (SELECT printf('its shortest cover at position %d is %d, not %d',
                             position, sum(found), sum(wanted))
               FROM (SELECT position, cover AS wanted, 0 AS found FROM sima_trace(mismatch.array)
                     UNION ALL
                     SELECT position, 0, cover FROM sima_trace(cover_array(mismatch.string)))
               GROUP BY position HAVING sum(found) != sum(wanted) ORDER BY position)
       END AS reason
FROM (SELECT *, json_extract(sima_info(array), '$.length') AS claimed,
             json_array_length(cover_array(string)) AS actual
      FROM temp.sima_verdicts WHERE verdict = 'mismatch') AS mismatch;

DROP TABLE temp.sima_verdicts;
