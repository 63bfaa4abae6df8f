# The parameterized border array, from its definition.

# Two strings are equal up to renaming if their letters first appear in the same places.
proc first_places {letters} {
    lmap letter $letters {lsearch -exact $letters $letter}
}

proc oracle_parameterized {string} {
    set letters [split $string {}]
    set border 0
    json [lmap _ $letters {
        incr length
        for {set border [expr {min($border + 1, $length - 1)}]} {$border > 0} {incr border -1} {
            set suffix [lrange $letters $length-$border $length-1]
            if {[first_places $suffix] eq [first_places [lrange $letters 0 $border-1]]} break
        }
        set border
    }]
}
