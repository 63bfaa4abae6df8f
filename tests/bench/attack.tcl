# Hill climbing on the steps that the search takes for each position.
#
# A recipe makes a string as the graphs of docs/corrections.md do, but more freely. Its levels build
# Z: each repeats the last Z with a middle of fresh letters between the copies, and the middles may
# all share a beginning. Its moves then join T to Z, to an earlier T, or to itself and then to Z,
# which is an edge. Last, Z is pinned on at each level.

# A level is {fresh shared copies}, and a move is {sort i j}.
proc random_level {family} {
    list [expr {1 + [random 4] * [random 2]}] [expr {$family eq "shared" ? [random 3] : 0}] \
        [expr {$family eq "periodic" ? 1 + [random 2] * [random 3] : 1}]
}

# Levels count from the top here, and the top ones are the likeliest.
proc random_move {} {
    list [lindex {edge edge lone earlier} [random 4]] [random [expr {3 + [random 8]}]] [random [expr {3 + [random 8]}]]
}

# The string, or nothing if it would be longer than `longest`. `below` plain levels go under the
# recipe's own, and take no part in its moves.
proc recipe_string {recipe below longest} {
    lassign $recipe levels moves
    lassign {{} 32} z letter
    foreach level [concat [lrepeat $below {1 0 1}] $levels] {
        lassign $level fresh shared copies
        set middle [string range ~| 0 $shared-1]
        foreach _ [lrepeat $fresh {}] {append middle [format %c [incr letter]]}
        foreach unit [lrepeat $copies $middle$z] {
            lappend overlaps [string length $z]
            append z $unit
        }
        if {[string length $z] > $longest} return
    }
    set own [lreverse [lrange $overlaps $below end]]
    set earlier [list [set t $z]]
    foreach move $moves {
        lassign $move sort i j
        set at [lindex $own [expr {$i % [llength $own]}]]
        switch $sort {
            edge {append t [string range $t $at end] [string range $z [lindex $own [expr {$j % [llength $own]}]] end]}
            lone {append t [string range $z $at end]}
            earlier {append t [string range [lindex $earlier [expr {$j % [llength $earlier]}]] $at end]}
        }
        if {[string length $t] > $longest} return
        lappend earlier $t
    }
    foreach at $overlaps {append t [string range $z $at end]}
    expr {[string length $t] > $longest ? {} : $t}
}

# Short strings are scored as if they had 5,000 letters, since a few steps are much for them.
proc steps_a_position {string} {
    set steps [db onecolumn {SELECT probe_steps(cover_array($string), 0)}]
    expr {double($steps) / max([string length $string], 5000)}
}

proc mutated {recipe family} {
    set part [expr {[random 3] > 0}]
    set items [lindex $recipe $part]
    set at [random [llength $items]]
    set new [expr {$part ? [random_move] : [random_level $family]}]
    switch [random 3] {
        0 {set items [lreplace $items $at $at $new]}
        1 {set items [linsert $items [random [expr {[llength $items] + 1}]] $new]}
        2 {if {[llength $items] > 2} {set items [lreplace $items $at $at]}}
    }
    lreplace $recipe $part $part $items
}

# Climbing with some plain levels below favours the recipes that gain from more of them.
set climbed_below 3

# Returns the best score and its recipe. Many moves quickly give 4 steps and then nothing more, so
# some climbs may have only a few.
proc climb {family most_moves tries} {
    set recipe [list [lmap _ [lrepeat [expr {4 + [random 4]}] {}] {random_level $family}] [list [random_move] [random_move]]]
    set best 0
    foreach _ [lrepeat $tries {}] {
        set changed [mutated $recipe $family]
        if {[random 2]} {set changed [mutated $changed $family]}
        if {[llength [lindex $changed 1]] > $most_moves} continue
        set score [steps_a_position [recipe_string $changed $::climbed_below 50000]]
        if {$score >= $best} {lassign [list $score $changed] best recipe}
    }
    list $best $recipe
}

proc section_attack {} {
    table "The most steps a position that hill climbing finds" Family "Up to 50,000 letters" \
        "With 2 more levels below" "With 5 more"
    expr {srand([setting ATTACK_SEED 1])}
    foreach {name family} {"Middles of fresh letters" fresh "Periodic borders" periodic "Middles that share a beginning" shared} {
        set climbs [lsort -real -decreasing -index 0 [lmap most {2 2 2 2 2 2 3 3 3 4 6 9 14 20} {climb $family $most 1000}]]
        row $name {*}[lmap more {0 2 5} {
            figure [tcl::mathfunc::max {*}[lmap found $climbs {
                steps_a_position [recipe_string [lindex $found 1] [expr {$::climbed_below + $more}] 5000000]
            }]]
        }]
    }
}
