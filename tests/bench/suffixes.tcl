# Suffix arrays against libdivsufsort, and how the calls that rest on them grow.

# The least seconds of a few turns for each expression. These calls are too long for best_seconds.
proc best_of_turns {turns args} {
    set best [lrepeat [llength $args] Inf]
    for {set turn 0} {$turn < $turns} {incr turn} {
        set best [lmap expression $args seconds $best {
            expr {min($seconds, [lindex [time {value_of typeof($expression)}] 0] / 1e6)}
        }]
    }
    return $best
}

proc compare_with_divsufsort {} {
    table "Suffix arrays: libdivsufsort only sorts, and `suffix_array` writes JSON too" Input \
        "libdivsufsort, ms" "`suffix_array`, ms" "Times as long"
    foreach {name ::x} [list "*E. coli*" $::ecoli "Fibonacci word 34" [value_of fibonacci_word(34)] \
            English [english $::size]] {
        require {suffix_array($x) = divsufsort_array($x)}
        lassign [best_of_turns 7 {divsufsort($x)} {suffix_array($x)}] rival ours
        row $name [milliseconds $rival] [milliseconds $ours] [ratio $ours $rival]
    }
}

proc cost_of_each_letter {seconds bytes length} {
    return "[ratio $seconds ${length}e-9] ns, [ratio $bytes $length] B"
}

# Nanoseconds and bytes a letter for each call. The bytes leave out the argument and the result.
proc suffix_growth_row {name string} {
    set calls {
        suffix_array($x) suffix_infer($c)
        {(SELECT count(*) FROM string_seeds($x))} {(SELECT count(*) FROM partial_covers($x))}
    }
    set ::x $string
    set ::c [value_of {suffix_array($x)}]
    set length [string length $string]
    row $name $length {*}[lmap call $calls seconds [best_of_turns 2 {*}$calls] {
        set peak [expr {[peak_of $call $::x $::c] - [peak_of 0 $::x $::c]}]
        set result [switch -glob $call {
            suffix_array* {string length $::c} suffix_infer* {set length} default {expr 0}
        }]
        cost_of_each_letter $seconds [expr {$peak - $result}] $length
    }]
}

proc section_suffixes {} {
    compare_with_divsufsort
    table "Time and memory for each letter" Input Letters `suffix_array` `suffix_infer` \
        `string_seeds` `partial_covers`
    foreach {name make} {
        "The start of *Klebsiella*" {string range $::klebsiella 0 $length-1}
        "A Fibonacci word" {fibonacci $length}
        `aaaa...` {repeated a $length}
        "DNA written twice" {string repeat [string range $::ecoli 1 [expr {$length / 2}]] 2}
    } {
        set length 1000000
        suffix_growth_row $name [eval $make]
    }
    suffix_growth_row "All of *Klebsiella*" $::klebsiella
}
