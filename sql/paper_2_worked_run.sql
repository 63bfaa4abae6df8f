-- The paper's example run of SIMA.
.mode box

.print
.print 'The worked run on 0 1 0 0 0 0 0 0 0 0 0 6 0: its components, then each position.'
SELECT component, positions, letter FROM cover_components('0 1 0 0 0 0 0 0 0 0 0 6 0');
SELECT * FROM sima_trace('0 1 0 0 0 0 0 0 0 0 0 6 0');
