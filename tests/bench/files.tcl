# Whole files, through the command and through the tables that read them.

# The seconds and the peak bytes of a command, whose output is thrown away.
proc seconds_and_bytes {args} {
    set microseconds [lindex [time {exec /usr/bin/time -f %M -o $::scratch/peak {*}$args > /dev/null}] 0]
    list [expr {$microseconds / 1e6}] [expr {1024 * [string trim [read_file $::scratch/peak]]}]
}

# Writes the table short as CSV, as many times over as `copies` says.
proc write_rows {path copies} {
    set rows [db onecolumn {SELECT group_concat(printf('%d,"%s",%s', rowid, c, x), char(10)) FROM short}]
    set file [open $path wb]
    puts $file id,array,string
    foreach _ [lrepeat $copies {}] {puts $file $rows}
    close $file
    return $path
}

proc section_file {} {
    table "A CSV file with an id, an array of length 40 and its string in each row" Rows Command \
        "µs a row" "Times as long as `.import`" "MB beyond the file"
    store_short_rows [every_array_of 40] 1000000
    foreach {millions turns} {1 5 10 2} {
        set path [write_rows $::scratch/rows.csv $millions]
        set commands [dict create "`.import --csv`" [list {*}$::sqlite3_shell :memory: ".import --csv $path t"] \
            "`sima verify`" [list $::build/bin/sima verify $path] "`sima infer`" [list $::build/bin/sima infer $path]]
        set runs {}
        foreach _ [lrepeat $turns {}] {
            dict for {name command} $commands {dict lappend runs $name [seconds_and_bytes {*}$command]}
        }
        set best [dict map {name times} $runs {lindex [lsort -real -index 0 $times] 0}]
        dict for {name run} [lrange $best 2 end] {
            lassign $run seconds bytes
            row "$millions million" $name [ratio $seconds $millions] [ratio $seconds [lindex $best 1 0]] \
                [ratio [expr {$bytes - [file size $path]}] 1e6]
        }
    }
    file delete $path
    db eval {DROP TABLE short}
}

proc reader_row {name expression path} {
    row $name [ratio [file size $path] 1e6] {*}[lmap seconds \
        [first_call_seconds $path bound sima $expression floor {floor_of(?, 1)}] {milliseconds $seconds}]
}

proc section_readers {} {
    table "A first call on a file that is bound" Work MB "sima, ms" "Floor, ms"
    store_short_rows [every_array_of 40] 1000000
    set path [write_rows $::scratch/rows.csv 1]
    reader_row "`array_records`, a million rows" {count(array) FROM array_records(?)} $path
    set genomes [join [lmap file [glob $::build/genomes/*.fna] {read_bytes $file}] {}]
    reader_row "`fasta_records`, twelve genomes" {count(sequence) FROM fasta_records(?)} \
        [write_bytes $path [string repeat $genomes 3]]
    file delete $path
    db eval {DROP TABLE short}

    set ::packed [read_bytes $::genome]
    lassign [best_seconds inflated_size(@packed) {SELECT count(sequence) FROM fasta_records(@packed)}] inflate ours
    puts "\n`fasta_records` reads *E. coli* from gzip in [ratio $ours $inflate] times the time that zlib takes to inflate it."
}
