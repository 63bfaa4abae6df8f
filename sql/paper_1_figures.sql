-- Figures 1 to 3 of the paper.
.mode box --wrap 100

CREATE TEMP VIEW figure_rows AS
WITH strings (figure, x) AS (VALUES (1, 'abaababaabaababaabababa'), (3, 'abaababaababaabaababaaba')),
  lines (figure, line, name, items) AS (
    SELECT figure, 1, 'i', (SELECT json_group_array(position) FROM sima_trace(cover_array(x)))
    FROM strings
    UNION ALL
    SELECT figure, 2, 'x', (SELECT json_group_array(substr(x, position, 1))
                            FROM sima_trace(cover_array(x)))
    FROM strings
    UNION ALL SELECT figure, 3, 'minimal', cover_array(x) FROM strings
    UNION ALL SELECT figure, 4, 'maximal', cover_array(x, 'max') FROM strings WHERE figure = 1
    UNION ALL SELECT figure, 4, 'pruned', cover_convert(cover_array(x), 'pruned')
    FROM strings WHERE figure = 3)
SELECT figure, line, name,
       (SELECT group_concat(printf('%2s', value), ' ') FROM json_each(items)) AS positions
FROM lines;

.print
.print 'Figure 1: the minimal and the maximal cover array. The paper prints 0 for minimal entry 17.'
SELECT name AS row, positions FROM figure_rows WHERE figure = 1 ORDER BY line;

.print
.print 'Figure 2: the cover graph of 0 0 0 0 0 3 0 3 0 5 3 0 5 3, as pruned edges and components.'
SELECT cover_end AS "entry at", group_concat(source || '-' || target, ' ') AS edges
FROM cover_edges('0 0 0 0 0 3 0 3 0 5 3 0 5 3') GROUP BY cover_end;
SELECT component, letter, positions FROM cover_components('0 0 0 0 0 3 0 3 0 5 3 0 5 3');

.print
.print 'Figure 3: the minimal and the pruned cover array.'
SELECT name AS row, positions FROM figure_rows WHERE figure = 3 ORDER BY line;

DROP VIEW temp.figure_rows;
