-- The paper's last observation. Renaming letters changes no cover, so the strings here are those
-- whose letters first appear in alphabetical order.
.mode box

.print
.print 'The cover arrays of all strings of length 8, for alphabets of 2 to 8 letters.'
WITH RECURSIVE
  strings (x, letters) AS (
    SELECT 'a', 1
    UNION ALL
    SELECT x || char(96 + value), max(letters, value)
    FROM strings, generate_series(1, letters + 1) WHERE length(x) < 8),
  arrays AS (SELECT cover_array(x) AS c, letters FROM strings WHERE length(x) = 8)
SELECT value AS alphabet, count(*) AS strings, count(DISTINCT c) AS "distinct arrays",
       count(DISTINCT CASE WHEN c IN (SELECT c FROM arrays WHERE letters <= 2) THEN c END)
         AS "also from two letters"
FROM generate_series(2, 8) JOIN arrays ON letters <= value
GROUP BY value;
