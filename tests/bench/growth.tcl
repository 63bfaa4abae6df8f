# How time and memory grow with the length.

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
        table "Nanoseconds and bytes a position" $title "ns, $small M" "ns, $large M" \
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

proc section_plot {} {
    for {set word 4} {$word <= 34} {incr word} {
        use [value_of fibonacci_word($word)]
        set letters [string length $::x]
        set copies [store_copies $letters]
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
