-- A short tour: make demo, or   sqlite3 -cmd '.load build/sima' < sql/demo.sql
.mode box --wrap 60 --wordwrap on

.print
.print '1. A cover is a shorter string whose copies, side by side or overlapping, make up a string.'
.print '   Three copies of aba make up abaababa:'
SELECT cover, positions AS "copies start at" FROM string_covers('abaababa');

.print
.print '2. The cover array holds the length of the shortest cover of each prefix, or 0.'
.print '   Here only the prefixes of 6 and of 8 letters have one:'
SELECT 'abaababa' AS string, cover_array('abaababa') AS "cover array";

.print
.print '3. sima_infer goes back, to a string on the fewest letters. Arrays can be written in any'
.print '   usual way. One SELECT infers and verifies a whole table:'
CREATE TEMP TABLE arrays (name TEXT, c TEXT);
INSERT INTO arrays VALUES
  ('json',     '[0,0,0,0,0,3,0,3]'),
  ('spaces',   '0 1 0 0 0 0 0 0 0 0 0 6 0'),
  ('tuple',    '(0, 0, 0, 2, 3, 2, 3)'),
  ('computed', cover_array('ACGTACGTAC'));
SELECT name, c AS "cover array", sima_infer(c) AS string, sima_verify(c, sima_infer(c)) AS verified
FROM arrays;

.print
.print '4. Covers force positions to hold the same letter. Each such set is a component.'
.print '   These are the components of the row named spaces:'
SELECT component, positions, letter FROM arrays, cover_components(arrays.c) WHERE name = 'spaces';

.print
.print '5. Not every list of numbers is a cover array. sima_error says why, and the query goes on:'
INSERT INTO arrays VALUES ('impossible', '0 0 0 3'), ('typo', '0 1 l 1');
SELECT name, c AS "cover array", sima_error(c) AS reason FROM arrays WHERE NOT sima_valid(c);

.print
.print '6. Two letters are not always enough. No shorter array than this one needs three:'
CREATE TEMP TABLE hard AS SELECT '0 0 0 2 3 0 0 3 0 3 0 0 0 0 0 0 0 0 0 0 0 11' AS c;
SELECT c AS "cover array", sima_infer(c) AS string,
       (SELECT count(*) FROM sima_strings(c, 2)) AS "strings on a and b"
FROM hard;

DROP TABLE temp.arrays;
DROP TABLE temp.hard;
