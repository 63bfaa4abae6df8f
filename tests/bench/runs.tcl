# string_runs, and the search for parameterized border arrays.

proc section_runs {} {
    table "`string_runs`, read to its last row: time and memory for each letter" Input "1 million letters" \
        "10 million letters"
    set dna $::ecoli[genome_of $::build/genomes/Klebs_HS11286.fna]
    foreach {name string least} [list "Two genomes" $dna 0 "The same, from length 12" $dna 12 \
            `aaaa...` [repeated a 10000000] 0 "A Fibonacci word" [fibonacci 10000000] 0] {
        set call "(SELECT count(*) FROM string_runs(\$x, $least))"
        row $name {*}[lmap length {1000000 10000000} {
            set ::x [string range $string 0 $length-1]
            cost_of_each_letter [best_of_turns 5 $call] [expr {[peak_of $call $::x {}] - [peak_of 0 $::x {}]}] $length
        }]
    }
}

# The steps a position for the string's array, or the most for any entry that could follow it.
proc ranking_steps {string follows} {
    set entries [split [string trim [db onecolumn {SELECT parameterized_border_array($string)}] {[]}] ,]
    set arrays [list $entries]
    for {set border [lindex $entries end]} {$follows && $border > 0} {set border [lindex $entries $border-1]} {
        lappend arrays [concat $entries [expr {[lindex $entries $border-1] + 1}]]
    }
    set steps [lmap array $arrays {db onecolumn {SELECT probe_ranking($array, 0)}}]
    expr {[tcl::mathfunc::max {*}$steps] / double([string length $string])}
}

# Changes a letter, or puts in a copy of a prefix with two letters exchanged.
proc changed_string {string} {
    set at [random [string length $string]]
    lassign [lmap _ {1 2} {lindex $::alphabet [random 7]}] a b
    set copy [string map [list $a $b $b $a] [string range $string 0 [random 40]]]
    string range [string replace $string $at $at [expr {[random 2] ? $a : "$copy$a"}]] 0 499
}

proc section_parameterized {} {
    expr {srand(1)}
    lassign [lmap follows {0 1} {
        tcl::mathfunc::max {*}[lmap _ [lrepeat 8 {}] {
            lassign {abacddedcaacadeebedaababdeecedbbdbeccfcebbebcffdfcbbf 0} string best
            foreach _ [lrepeat 3000 {}] {
                set changed [expr {$best ? [changed_string $string] : $string}]
                set score [ranking_steps $changed $follows]
                if {$score >= $best} {lassign [list $changed $score] string best}
            }
            set best
        }]
    }] valid any
    puts "\nOn parameterized arrays of up to 500 entries, hill climbing reaches [figure $valid] steps a position\
        for a valid one, and [figure $any] with one more entry that may be invalid."
}
