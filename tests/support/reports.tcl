# Reading the JSON report of a check.

proc member {report path} {
    db onecolumn {SELECT json_extract($report, '$.' || $path)}
}

# The verdict, the counts of valid, invalid, wrong and blank rows, and the lines of the faults.
proc summary {report} {
    list [expr {[member $report passed] ? "passed" : "failed"}] \
        [join [lmap count {valid invalid wrong blank} {member $report $count}] /] \
        {*}[db eval {SELECT json_extract(value, '$.line') FROM json_each($report, '$.faults')}]
}

# The plan, as NAME:KIND for a column of arrays, and as NAME or +NAME for a string or a further one.
proc plan_of {report} {
    db eval {
        SELECT CASE role WHEN 'array' THEN name || ':' || kind WHEN 'string' THEN name ELSE '+' || name END
        FROM (SELECT json_extract(value, '$.name') AS name, json_extract(value, '$.role') AS role,
                     json_extract(value, '$.kind') AS kind FROM json_each($report, '$.columns'))
        WHERE role != 'label'
    }
}

proc in_faults {report key} {
    db eval {SELECT json_extract(value, '$.' || $key) FROM json_each($report, '$.faults')}
}

# What follows "Try: " in a report or beside an error; or nothing.
proc advice_of {report} {
    db onecolumn {SELECT substr(value, 6) FROM json_each($report, '$.notes') WHERE value GLOB 'Try: *'}
}

# The command's line of JSON on one file. The options are as a user would paste them into a shell.
proc verified {path {options {}}} {
    lindex [outcome sh -c "\"\$0\" verify --json $options -- \"\$1\"" $::build/bin/sima $path] 1
}
