-- What the paper's test would have found past length 14.
.mode box --wrap 100

.print
.print 'Every valid array to length 40: where the published rule fails, and where no rule on two'
.print 'letters could succeed.'
SELECT value AS length, count(*) AS "valid arrays",
       sum(NOT sima_verify(array, sima_infer_published(array))) AS "published rule wrong",
       sum(instr(sima_infer(array), 'c') > 0) AS "need three letters"
FROM generate_series(1, 40), generate_cover_arrays(value)
GROUP BY value;

.print
.print 'The shortest failure. Entry 10 should be 0, but aba covers the first ten published letters.'
WITH failure AS (
  SELECT array, sima_infer_published(array) AS published, sima_infer(array) AS inferred
  FROM generate_cover_arrays(18) WHERE NOT sima_verify(array, sima_infer_published(array)))
SELECT 'given' AS source, '' AS string, array AS "cover array" FROM failure
UNION ALL SELECT 'published rule', published, cover_array(published) FROM failure
UNION ALL SELECT 'sima_infer', inferred, cover_array(inferred) FROM failure;

.print
.print 'Three letters are not always enough either.'
WITH hard (c) AS (VALUES (cover_array('abacabaabacabadabacabaabacabadabacabaabacababacabaabacabad' ||
                                      'abacabaabacabacabaabacabadabacabaabacaba')))
SELECT json_array_length(c) AS length, json_extract(sima_info(c), '$.letters') AS "fewest letters",
       (SELECT count(*) FROM sima_strings(c, 3)) AS "strings on three"
FROM hard;
