-- The paper's timing experiment. Short words are repeated so that the clock can see them.
.mode box

CREATE TEMP TABLE words AS
SELECT value AS word, length(fibonacci_word(value)) AS letters,
       1 + 6000000 / (length(fibonacci_word(value)) + 100) AS repeats,
       cover_array(fibonacci_word(value)) AS c
FROM generate_series(4, 34);
CREATE INDEX temp.words_by_number ON words (word);
CREATE TEMP TABLE runs (word INTEGER, started REAL, inferred INTEGER);

-- SQLite's clock stands still within a statement, so each word has a statement of its own. A word
-- ends when the next one starts.
CREATE TEMP VIEW start AS SELECT word FROM words;
CREATE TEMP TRIGGER run INSTEAD OF INSERT ON start BEGIN
  INSERT INTO runs VALUES (new.word, julianday('now'), NULL);
  UPDATE runs
  SET inferred = (SELECT count(sima_infer(c)) FROM words CROSS JOIN generate_series(1, repeats)
                  WHERE words.word = new.word)
  WHERE word = new.word;
END;
INSERT INTO start VALUES (4); INSERT INTO start VALUES (5); INSERT INTO start VALUES (6);
INSERT INTO start VALUES (7); INSERT INTO start VALUES (8); INSERT INTO start VALUES (9);
INSERT INTO start VALUES (10); INSERT INTO start VALUES (11); INSERT INTO start VALUES (12);
INSERT INTO start VALUES (13); INSERT INTO start VALUES (14); INSERT INTO start VALUES (15);
INSERT INTO start VALUES (16); INSERT INTO start VALUES (17); INSERT INTO start VALUES (18);
INSERT INTO start VALUES (19); INSERT INTO start VALUES (20); INSERT INTO start VALUES (21);
INSERT INTO start VALUES (22); INSERT INTO start VALUES (23); INSERT INTO start VALUES (24);
INSERT INTO start VALUES (25); INSERT INTO start VALUES (26); INSERT INTO start VALUES (27);
INSERT INTO start VALUES (28); INSERT INTO start VALUES (29); INSERT INTO start VALUES (30);
INSERT INTO start VALUES (31); INSERT INTO start VALUES (32); INSERT INTO start VALUES (33);
INSERT INTO start VALUES (34); INSERT INTO start VALUES (35);

.print
.print 'Linear growth: sima_infer on the cover arrays of Fibonacci words 4 to 34.'
.print 'Short words show the fixed cost of a call, and the longest the cost of fresh memory.'
SELECT word, letters, sima_verify(c, sima_infer(c)) AS verified, inferred AS runs,
       printf('%8.1f', (next_started - started) * 86400e9 / inferred / letters) AS "ns a letter"
FROM words JOIN (SELECT *, lead(started) OVER (ORDER BY word) AS next_started FROM runs) USING (word)
ORDER BY word;

DROP VIEW temp.start;
DROP TABLE temp.runs;
DROP TABLE temp.words;
