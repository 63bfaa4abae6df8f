# One long input, against the baseline.

# The median seconds of nine new processes for each function. They take turns.
proc first_call_seconds {text args} {
    set file [write_bytes $::scratch/input $text]
    for {set round 0} {$round < 9} {incr round} {
        foreach {library function} $args {
            lappend runs($function) [exec $::build/first-call $::build/$library ${function}(?) $file]
        }
    }
    lmap {_ function} $args {median $runs($function)}
}

proc section_long {} {
    table "One long input" Work "First call: baseline, ms" "sima, ms" "Times faster" \
        "Repeated: baseline, ms" "sima, ms" "Times faster"
    foreach {name string} [list "*E. coli*" $::ecoli "Fibonacci word 34" [value_of fibonacci_word(34)]] {
        use $string
        foreach function {sima_infer cover_array border_array} input {c x x} {
            set baseline baseline_[string map {sima_ {}} $function]
            require "${baseline}(\$$input) = ${function}(\$$input)"
            set first [first_call_seconds [set ::$input] baseline $baseline sima $function]
            set repeated [best_seconds ${baseline}(\$$input) ${function}(\$$input)]
            row "`$function`, $name" {*}[lmap seconds $first {milliseconds $seconds}] [ratio {*}$first] \
                {*}[lmap seconds $repeated {milliseconds $seconds}] [ratio {*}$repeated]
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
}
