-- Table 1 of the paper.
.mode box

.print
.print 'Table 1: every valid array of length 8, with the string from each algorithm.'
SELECT array, sima_infer_published(array) AS SIMA, sima_infer_generic(array) AS MinArrayToString
FROM generate_cover_arrays(8);
