# The definitions, written naively, and the strings to try them on. Nothing here knows how the
# product works. Arrays are Tcl lists.

# Calls `body` for each length c, with `starts` set to the later offsets at which the prefix of that
# length occurs, as long as there are any.
proc each_repeated_prefix {string body} {
    upvar c c starts starts
    set letters [split $string {}]
    set starts {}
    for {set start 1} {$start < [llength $letters]} {incr start} {lappend starts $start}
    set c 0
    foreach letter $letters {
        set starts [lmap start $starts {
            if {[lindex $letters [expr {$start + $c}]] ne $letter} continue
            set start
        }]
        if {$starts eq {}} break
        incr c
        uplevel $body
    }
}

# Returns the minimal and the maximal cover array. A prefix covers as far as its occurrences follow
# one another without a gap.
proc oracle_covers {string} {
    set minimal [set maximal [lrepeat [string length $string] 0]]
    each_repeated_prefix $string {
        set covered $c
        foreach start $starts {
            if {$start > $covered} break
            set covered [expr {$start + $c}]
            if {[lindex $minimal $covered-1] == 0} {lset minimal $covered-1 $c}
            lset maximal $covered-1 $c
        }
    }
    list $minimal $maximal
}

proc oracle_borders {string} {
    set borders [lrepeat [string length $string] 0]
    each_repeated_prefix $string {
        foreach start $starts {lset borders [expr {$start + $c - 1}] $c}
    }
    return $borders
}

proc oracle_prefixes {string} {
    set prefixes [lrepeat [string length $string] 0]
    if {$string ne {}} {lset prefixes 0 [string length $string]}
    each_repeated_prefix $string {
        foreach start $starts {lset prefixes $start $c}
    }
    return $prefixes
}

# The edges of the cover graph, unpruned, as a flat list.
proc oracle_edges {covers} {
    set edges {}
    foreach c $covers {
        incr end
        for {set j 1} {$j <= $c} {incr j} {lappend edges $j [expr {$end - $c + $j}]}
    }
    return $edges
}

# The first position of each position's component, for a flat list of edges.
proc oracle_components {length edges} {
    set first {}
    for {set i 1} {$i <= $length} {incr i} {lappend first $i}
    foreach {source target} $edges {
        lassign [lsort -integer [list [lindex $first $source-1] [lindex $first $target-1]]] low high
        if {$low != $high} {set first [lmap f $first {expr {$f == $high ? $low : $f}}]}
    }
    return $first
}

proc letter_count {string} {
    llength [lsort -unique [split $string {}]]
}

set alphabet [split abcdefghijklmnopqrstuvwxyz {}]

# The letters that can follow a string on at most k letters, if they first appear in alphabetical
# order.
proc next_letters {string k} {
    lrange $::alphabet 0 [expr {min([letter_count $string], $k - 1)}]
}

# Every string of a length on at most k letters, up to renaming.
proc all_strings {length k} {
    set strings [list {}]
    for {set i 0} {$i < $length} {incr i} {
        set longer {}
        foreach string $strings {
            foreach letter [next_letters $string $k] {lappend longer $string$letter}
        }
        set strings $longer
    }
    return $strings
}

# Every string on at most k letters with a minimal cover array, in the canonical order: the letter
# that extends the longest border comes last. Plain backtracking over the components.
proc oracle_strings {minimal k {string {}} {first {}}} {
    set length [string length $string]
    if {$length == 0} {set first [oracle_components [llength $minimal] [oracle_edges $minimal]]}
    if {[lindex [oracle_covers $string] 0] ne [lrange $minimal 0 $length-1]} return
    if {$length == [llength $minimal]} {return [list $string]}
    set letters [next_letters $string $k]
    if {[lindex $first $length] <= $length} {
        set letters [string index $string [lindex $first $length]-1]
    } elseif {$length > 0} {
        set last [string index $string [lindex [oracle_borders $string] end]]
        set letters [list {*}[lsearch -all -inline -not $letters $last] $last]
    }
    concat {*}[lmap letter $letters {oracle_strings $minimal $k $string$letter $first}]
}

# A number below `limit`. Seed it with srand().
proc random {limit} {
    expr {int(rand() * $limit)}
}

# A string grown from overlapping copies of its own prefixes, with a stray letter now and then.
# Uniformly random strings have almost no covers.
proc grown_string {length} {
    set k [expr {2 + [random 3]}]
    set string a
    set c 1
    while {[set size [string length $string]] < $length} {
        if {[random 5] == 0 || $size < 3} {
            append string [lindex $::alphabet [random $k]]
            set c [string length $string]
            continue
        }
        if {[random 3] == 0} {set c [expr {$size - [random $size]}]}
        set overlaps 0
        for {set overlap 1} {$overlap < min($c, 80)} {incr overlap} {
            if {[string range $string 0 $overlap-1] eq [string range $string $size-$overlap end]} {
                lappend overlaps $overlap
            }
        }
        append string [string range $string [lindex $overlaps [random [llength $overlaps]]] $c-1]
    }
    string range $string 0 $length-1
}

# The string whose cover array forces the two ends of each edge to be different letters, as in
# docs/corrections.md. The vertices are the first k letters, and an edge is two of them.
proc graph_string {k edges} {
    set zimin {}
    foreach letter [lrange $::alphabet 0 $k-1] {set zimin $zimin$letter$zimin}
    set string $zimin
    foreach edge $edges {
        lassign [lmap letter [split $edge {}] {string first $letter $zimin}] i j
        append string [string range $string $i end] [string range $zimin $j end]
    }
    return $string
}

# A graph's string with Z joined to it at letter 1, then at letter 2, and so on.
proc pinned_string {k edges} {
    set zimin [graph_string $k {}]
    set string [graph_string $k $edges]
    foreach letter [lrange $::alphabet 0 $k-1] {
        append string [string range $zimin [string first $letter $zimin] end]
    }
    return $string
}
