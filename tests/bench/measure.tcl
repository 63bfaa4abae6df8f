# Timing and printing for the benchmark. SQL here may name the global variables x and c, a string
# and an array.

proc value_of {expression} {
    uplevel #0 [list db onecolumn "SELECT $expression"]
}

# The best seconds for each expression or whole SELECT. They take turns, so that a busy moment on
# the machine falls on all alike, for at least 7 rounds and 4 seconds.
proc best_seconds {args} {
    set best [lrepeat [llength $args] Inf]
    set start [clock milliseconds]
    for {set round 0} {$round < 7 || [clock milliseconds] - $start < 4000} {incr round} {
        set best [lmap sql $args seconds $best {
            if {![string match SELECT* $sql]} {set sql "SELECT typeof($sql)"}
            expr {min($seconds, [lindex [uplevel #0 [list time [list db eval $sql]]] 0] / 1e6)}
        }]
    }
    return $best
}

proc median {numbers} {
    lindex [lsort -real $numbers] [expr {[llength $numbers] / 2}]
}

proc require {condition} {
    if {[value_of $condition] != 1} {error "the benchmark's check failed: $condition"}
}

# Starts a Markdown table.
proc table {title args} {
    puts "\n$title\n"
    row {*}$args
    row {*}[lrepeat [llength $args] ---]
}

proc row {args} {
    puts "| [join $args { | }] |"
}

# Two or three significant digits.
proc figure {number} {
    format [expr {$number < 0.995 ? "%.2f" : $number < 19.95 ? "%.1f" : "%.0f"}] $number
}

proc milliseconds {seconds} {
    figure [expr {$seconds * 1e3}]
}

proc ratio {a b} {
    figure [expr {double($a) / $b}]
}
