# One long input, against the baseline and the floor.

# The median seconds of nine new processes for each library and expression. They take turns. `how`
# is empty, or the last argument of first-call.
proc first_call_seconds {file how args} {
    for {set round 0} {$round < 9} {incr round} {
        foreach {library expression} $args {
            lappend runs($expression) [exec $::build/first-call $::build/$library $expression $file {*}$how]
        }
    }
    lmap {_ expression} $args {median $runs($expression)}
}

proc section_long {} {
    foreach {name string} [list "*E. coli*" $::ecoli "Fibonacci word 34" [value_of fibonacci_word(34)]] {
        use $string
        foreach function {sima_infer cover_array border_array} input {c x x} {
            set baseline baseline_[string map {sima_ {}} $function]
            require "${baseline}(\$$input) = ${function}(\$$input)"
            set calls [list baseline ${baseline}(?) sima ${function}(?) \
                floor "floor_of(?, [value_of length(${function}(\$$input))])"]
            set work "`$function`, $name"
            lappend first $work [first_call_seconds [write_bytes $::scratch/input [set ::$input]] {} {*}$calls]
            lappend repeated $work [best_seconds {*}[lmap {_ call} $calls {string map [list ? \$$input] $call}]]
        }
    }
    foreach title {"First call" "Repeated call"} rows [list $first $repeated] {
        table "One long input" $title "Baseline, ms" "sima, ms" "Floor, ms" "Times faster than the baseline"
        foreach {work times} $rows {
            row $work {*}[lmap seconds $times {milliseconds $seconds}] [ratio {*}[lrange $times 0 1]]
        }
    }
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
    table "Times faster than the baseline, by input" Input `cover_array` `border_array` \
        `sima_infer` `sima_valid` `sima_verify`
    set english [english $::size]
    lappend inputs *Klebsiella* $::klebsiella , \
        "The same, with spaces between entries" $::klebsiella " " \
        "The same, with a comma and a space" $::klebsiella ", " \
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
}
