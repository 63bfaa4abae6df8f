# tclsh busy_writer.tcl FILE HABIT   Writes to the table t until its standard input ends, and then
# prints how many transactions it made. Each moves the table's one bad array to another row.
package require sqlite3
lassign $argv path habit
chan configure stdin -blocking 0

proc open_database {} {
    sqlite3 db $::path
    db timeout 60000
    db eval {PRAGMA synchronous = OFF; PRAGMA wal_autocheckpoint = 20}
}

open_database
set rows [db eval {SELECT count(*) FROM t}]
puts ready
flush stdout
for {set count 0} {[read stdin] eq "" && ![eof stdin]} {incr count} {
    set row [expr {1 + int(rand() * $rows)}]
    db transaction immediate {db eval {
        UPDATE t SET array = '0 1' WHERE array = '0 2';
        UPDATE t SET array = '0 2' WHERE id = $row;
        UPDATE counter SET n = n + 1;
    }}
    switch $habit {
        stays {}
        truncates {db eval {PRAGMA wal_checkpoint(TRUNCATE)}}
        journals {after 2}
        visits {
            db eval {PRAGMA wal_checkpoint}
            db close
            after [expr {int(rand() * 60)}]
            open_database
        }
    }
}
db close
puts $count
