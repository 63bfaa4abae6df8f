# tclsh tests/bench/bench.tcl [SECTION...]   Prints the figures of docs/performance.md, as Markdown.
set sections $argv
set argv {}
foreach file {../support/harness measure inputs plot} {source [file dirname [info script]]/$file.tcl}
db eval {SELECT load_extension($build || '/baseline'), load_extension($build || '/noise')}
db eval {SELECT keep_memory_warm()}
set ecoli [genome_of $genome]
set size 5000000

proc use {string} {
    set ::x $string
    set ::c [value_of {cover_array($x)}]
}

proc store_arrays_of_length_40 {} {
    db eval {
        CREATE TABLE IF NOT EXISTS arrays AS
        SELECT array AS c, sima_verify(array, sima_infer_published(array)) AS easy
        FROM generate_cover_arrays(40)
    }
}

proc section_targets {} {
    table "Headline work" Work "Baseline, ms" "sima, ms" "Times faster" Target "hex(), ms"
    foreach {name string targets} [list "E. coli 536" $::ecoli {40 40 10} \
            "Fibonacci word 34" [value_of fibonacci_word(34)] {50 1.5 3}] {
        use $string
        foreach function {sima_infer cover_array border_array} input {$c $x $x} target $targets {
            set baseline baseline_[string map {sima_ {}} $function]
            require "${baseline}($input) = ${function}($input)"
            lassign [best_seconds ${baseline}($input) ${function}($input) hex($input)] slow fast floor
            row "`$function`, $name" [milliseconds $slow] [milliseconds $fast] [ratio $slow $fast] \
                $target [milliseconds $floor]
        }
    }
    store_arrays_of_length_40
    require {min(baseline_infer(c) = sima_infer(c)) FROM arrays WHERE easy}
    lassign [best_seconds {*}[lmap function {baseline_infer sima_infer hex} {
        string cat "SELECT count(${function}(c)) FROM arrays"
    }] {SELECT count(array) FROM generate_cover_arrays(40)}] slow fast floor listing
    row "`sima_infer`, the 134,778 arrays of length 40" [milliseconds $slow] [milliseconds $fast] \
        [ratio $slow $fast] 3 [milliseconds $floor]
    puts "\nListing those arrays takes [ratio $listing $fast] times as long as `sima_infer` on them."
}

set compared_calls {
    baseline_cover_array($x) cover_array($x) baseline_border_array($x) border_array($x)
    baseline_infer($c) sima_infer($c) sima_valid($c) sima_verify($c,$x)
}

proc ratios_row {name calls} {
    lassign [best_seconds {*}$calls] slow_covers covers slow_borders borders slow infer valid verify
    row $name [ratio $slow_covers $covers] [ratio $slow_borders $borders] [ratio $slow $infer] \
        [ratio $slow $valid] [ratio $slow_covers $verify]
}

proc section_inputs {} {
    table "Times faster than the baseline, by input" Input cover_array border_array sima_infer \
        sima_valid sima_verify
    set english [english $::size]
    set inputs {}
    foreach file [lsort [glob $::build/genomes/*]] {
        lappend inputs [lindex [split [file tail $file] .] 0] [genome_of $file] ,
    }
    lappend inputs "NC_008253, spaces" $::ecoli " " "NC_008253, `, `" $::ecoli ", " \
        English $english , "English, curly quotes" [string map {' ’ \" ”} $english] , \
        "10,000 N, then a genome" [string repeat N 10000]$::ecoli , \
        "A telomere, then a genome" [string repeat TAACCC 2000]$::ecoli , \
        "Random binary" [value_of {noise($size, 'ab')}] , \
        "Random copies of `aba`" [covered_noise $::size] , \
        `aaaa...` [repeated a $::size] , \
        "`aaaaaaaab`, then `aaaa...`" aaaaaaaab[repeated a $::size] ,
    foreach {name string separator} $inputs {
        use $string
        set ::c [string map [list , $separator] $::c]
        require {baseline_infer($c) = sima_infer($c)}
        # The baseline takes each byte for a letter.
        if {[string is ascii $string]} {
            require {baseline_cover_array($x) = cover_array($x)}
            require {baseline_border_array($x) = border_array($x)}
        }
        ratios_row $name $::compared_calls
    }
    set ::c [value_of {cover_array(printf('%.*c', $size, 'a'), 'max')}]
    lassign [best_seconds {baseline_infer($c)} {sima_infer($c)} {sima_valid($c)}] slow infer valid
    row "`aaaa...`, its maximal array" {} {} [ratio $slow $infer] [ratio $slow $valid] {}

    foreach length {12 40} {
        db eval {
            DROP TABLE IF EXISTS short;
            CREATE TABLE short AS
            WITH RECURSIVE up (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM up)
            SELECT array AS c, sima_infer(array) AS x FROM up CROSS JOIN generate_cover_arrays($length)
            LIMIT 134778
        }
        ratios_row "Stored rows of length $length" [lmap call $::compared_calls {
            string cat "SELECT count([string map {$ {}} $call]) FROM short"
        }]
    }
}

# The easy twin of a hard array is that of the string which the published rule gives for it.
proc section_search {} {
    table "Arrays that need the search" Shape Letters "Easy, ms" "Hard, ms" "Times as long"
    load_table hard
    set three [db onecolumn {SELECT string FROM hard WHERE letters = 3}]
    set four [db onecolumn {SELECT string FROM hard WHERE letters = 4 AND length(string) = 167}]
    set filler [string repeat z 100000]
    expr {srand(3)}
    set grown [grown_string 1000000]
    while {![string match *search* [db onecolumn {SELECT sima_info(cover_array($grown))}]]} {
        set grown [grown_string 1000000]
    }
    foreach {name string} [list "A hard opening, then a genome" $four$::ecoli \
            "A hard string repeated" [repeated $four $::size] \
            "A hard string with `a` stretched" [string map [list a a${filler}a] $three] \
            "A harder one with `b` stretched" [string map [list b b${filler}b] $four] \
            "Grown at random" $grown] {
        use $string
        set ::easy $::c
        while {[value_of {NOT sima_verify($easy, sima_infer_published($easy))}]} {
            set ::easy [value_of {cover_array(sima_infer_published($easy))}]
        }
        require {sima_info($c) LIKE '%search%'}
        lassign [best_seconds {sima_infer($easy)} {sima_infer($c)}] easy hard
        row $name [value_of {json_extract(sima_info($c), '$.letters')}] [milliseconds $easy] \
            [milliseconds $hard] [ratio $hard $easy]
    }
    store_arrays_of_length_40
    db eval {
        CREATE TABLE hard_rows AS SELECT c FROM arrays WHERE NOT easy;
        CREATE TABLE easy_rows AS SELECT cover_array(sima_infer_published(c)) AS c FROM hard_rows
    }
    lassign [best_seconds {SELECT count(sima_infer(c)) FROM easy_rows} \
        {SELECT count(sima_infer(c)) FROM hard_rows}] easy hard
    row "The 1,144 hard arrays of length 40" "2, 3" [milliseconds $easy] [milliseconds $hard] \
        [ratio $hard $easy]

    use [fibonacci $::size]
    set ::damaged [lreplace [split [string trim $::c {[]}] ,] 4000000 4000000 7]
    set ::damaged [json $::damaged]
    lassign [best_seconds {sima_valid($c)} {sima_error($damaged)}] valid invalid
    puts "\nFinding one wrong entry in a Fibonacci word's array takes [ratio $invalid $valid] times\
        as long as passing the right array."
}

# Each of these rows is nanoseconds and bytes a position, at two lengths.
proc growth_row {name make lengths array expression} {
    set calls {}
    set memory {}
    foreach length $lengths size {small large} {
        set ::x [set ::x_$size [$make $length]]
        set ::c [set ::c_$size [value_of $array]]
        lappend calls [string map [list {$x} \$x_$size {$c} \$c_$size] $expression]
        lappend memory [figure [expr {max(0, [memory_use $expression $::x $::c])}]]
    }
    set times [lmap seconds [best_seconds {*}$calls] length $lengths {figure [expr {$seconds * 1e9 / $length}]}]
    row $name {*}$times {*}$memory
}

proc section_growth {} {
    set covers {cover_array($x)}
    foreach {title make lengths} {
        "A synthetic chromosome" chromosome {25000000 250000000}
        "A Fibonacci word" fibonacci {2000000 20000000}
    } {
        lassign [lmap length $lengths {expr {$length / 1000000}}] small large
        table "$title: nanoseconds and bytes a position" Call "ns, $small M" "ns, $large M" \
            "Bytes, $small M" "Bytes, $large M"
        set rows [list $covers {cover_array($x)} $covers {border_array($x)} $covers {sima_infer($c)} \
            $covers {sima_valid($c)} $covers {sima_verify($c, $x)}]
        if {$make eq "fibonacci"} {
            lappend rows $covers {cover_array($x, 'max')} $covers {prefix_array($x)} \
                {border_array($x)} {border_infer($c)} {prefix_array($x)} {prefix_infer($c)} \
                $covers {(SELECT count(*) FROM string_covers($x))} \
                $covers {(SELECT string FROM sima_strings($c, 2))}
        }
        foreach {array expression} $rows {
            regexp {(\w+)\((\$\w, 'max')?[^(]*$} $expression -> name maximal
            growth_row "`$name`[expr {$maximal eq {} ? {} : {, maximal}}]" $make $lengths $array $expression
        }
        use [$make [lindex $lengths end]]
        require {sima_verify($c, sima_infer($c))}
    }
    use {}
    unset ::x_large ::c_large
}

proc section_cold {} {
    table "Whole runs of the shell on E. coli 536" Call "Baseline, ms" "sima, ms" "Reading only, ms"
    use $::ecoli
    write_bytes $::scratch/string $::x
    write_bytes $::scratch/array $::c
    foreach {function baseline file} {
        sima_infer baseline_infer array  cover_array baseline_cover_array string
        border_array baseline_border_array string
    } {
        row `$function` {*}[lmap name [list $baseline $function typeof] {
            set script ".load $::build/baseline\nSELECT typeof(${name}(readfile('$::scratch/$file')));"
            milliseconds [tcl::mathfunc::min {*}[lmap _ {1 2 3 4 5} {
                expr {[lindex [time {shell $script}] 0] / 1e6}
            }]]
        }]
    }
}

proc section_plot {} {
    db eval {CREATE TABLE copies (c)}
    for {set word 4} {$word <= 34} {incr word} {
        use [value_of fibonacci_word($word)]
        set letters [string length $::x]
        set copies [expr {1 + 200000 / ($letters + 50)}]
        db eval {
            DELETE FROM copies;
            WITH RECURSIVE up (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM up WHERE i < $copies)
            INSERT INTO copies SELECT $::c FROM up
        }
        foreach function {baseline_infer sima_infer} {
            set runs [lmap _ {1 2 3} {lindex [time {db eval "SELECT count(${function}(c)) FROM copies"}] 0}]
            lappend points($function) $letters [expr {[tcl::mathfunc::min {*}$runs] / 1e6 / $copies}]
        }
    }
    set svg [plot "Inference on Fibonacci words 4 to 34" [list baseline "6 4" #b35900 \
        $points(baseline_infer) sima_infer none #0969da $points(sima_infer)]]
    write_bytes $::build/fibonacci-time.svg [encoding convertto utf-8 $svg]
    puts "\nThe plot of time against length is fibonacci-time.svg in the build folder."
}

if {$sections eq {}} {set sections {cold targets inputs search growth plot}}
puts "sima [value_of sima_version()], SQLite [value_of sqlite_version()], $tcl_platform(machine)"
foreach section $sections {section_$section}
