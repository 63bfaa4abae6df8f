-- The paper's exhaustive test. The published rule passes it.
.mode box

.print
.print 'Every valid array of lengths 8 to 14.'
SELECT value AS length, count(*) AS "valid arrays",
       sum(sima_verify(array, sima_infer_published(array))) AS "published rule right",
       max(json_extract(sima_info(array), '$.letters')) AS "most letters",
       max(json_extract(sima_info(array), '$.components')) AS "most generic letters"
FROM generate_series(8, 14), generate_cover_arrays(value)
GROUP BY value;
