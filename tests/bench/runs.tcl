# string_runs.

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
