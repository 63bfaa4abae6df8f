# Files of claims in random dialects, and what people do to them. A table is a list of records, the
# header first; a record is a list of cells; and a dialect is a dictionary.

proc pick {args} {
    lindex $args [random [llength $args]]
}

proc shuffled {items} {
    lmap pair [lsort -integer -index 0 [lmap item $items {list [random 1000000] $item}]] {lindex $pair 1}
}

proc random_dialect {} {
    dict create separator [pick , , \; \t |] quoting [pick least least text all] \
        notation [pick {{} { } {}} {{} , {}} {{} {, } {}} {[ , ]} {[ {, } ]} {{} \; {}}] \
        line_end [pick \n \r\n] encoding [pick plain plain mark utf16] \
        preamble [pick {} {} {} {{Run of 21 December 2026} {}} {{# made by a script}}]
}

proc array_cell {entries dialect} {
    lassign [dict get $dialect notation] open gap close
    return $open[join $entries $gap]$close
}

proc entries_of {kind string} {
    split [string trim [db onecolumn "SELECT ${kind}_array(\$string)"] {[]}] ,
}

# Returns the roles of the columns, and then the table. Each of `others` is the kind of a further
# column of arrays, and is its role too.
proc good_table {kind dialect others} {
    set roles [shuffled [concat array $others [pick id id {}] [pick string string string {}] [pick notes {}]]]
    set names [dict create id [pick id Name] array [pick ${kind}_array "[string totitle $kind] array"] \
        string [pick string word] notes notes prefix [pick z_array prefix_array] suffix suffix_array]
    if {$kind eq "cover" && [random 2]} {dict set names array array}
    set table [list [lmap role $roles {dict get $names $role}]]
    set letters [pick {a b} {a b c} {0 1} {é ü}]
    set prefix [pick r row_ #]
    for {set number 1} {$number <= 3 + [random 5]} {incr number} {
        set string [join [lmap _ [lrepeat [expr {1 + [random 8]}] {}] {pick {*}$letters}] {}]
        set cells [dict create id $prefix$number array [array_cell [entries_of $kind $string] $dialect] \
            string $string notes [pick {} {seen in print} {checked, twice}]]
        foreach other $others {dict set cells $other [array_cell [entries_of $other $string] $dialect]}
        # Nobody can tell whether 0 and then a digit is one cell or two, or a string 0 from an array.
        if {[regexp {^\d$} $string]} {dict set cells string x}
        lappend table [lmap role $roles {dict get $cells $role}]
    }
    list $roles $table
}

# Returns the record with its array or its string made wrong, and the column of that.
proc spoiled {record roles kind dialect} {
    set at_array [lsearch $roles array]
    set at_string [lsearch $roles string]
    set entries [regexp -all -inline {\d+} [lindex $record $at_array]]
    while 1 {
        set at [random [llength $entries]]
        set column $at_array
        switch [pick entry entry typo missing string] {
            entry {set cell [array_cell [lreplace $entries $at $at [random 10]] $dialect]}
            typo {set cell [array_cell [lreplace $entries $at $at [pick -1 NaN 1.5 0l]] $dialect]}
            missing {set cell [pick NA #N/A]}
            string {
                if {$at_string < 0} continue
                set cell [string replace [lindex $record $at_string] $at $at [pick a b z]]
                set column $at_string
            }
        }
        set changed [lreplace $record $column $column $cell]
        lassign [list [lindex $changed $at_array] [lindex $changed $at_string]] array string
        if {![db onecolumn {SELECT sima_valid($array, $kind)}] ||
            ($column == $at_string && ![db onecolumn {SELECT sima_verify($array, $string, $kind)}])} {
            return [list $changed $column]
        }
    }
}

proc written_record {record dialect} {
    dict with dialect {}
    join [lmap cell $record {
        set needed [expr {[string first $separator $cell] >= 0 || [string first \" $cell] >= 0}]
        if {$quoting ne "none" && ($needed || $quoting eq "all" || ($quoting eq "text" && ![string is digit $cell]))} {
            set cell \"[string map {\" \"\"} $cell]\"
        }
        set cell
    }] $separator
}

proc saved {lines dialect} {
    dict with dialect {}
    set text [join $lines $line_end]$line_end
    switch $encoding {
        plain {encoding convertto utf-8 $text}
        mark {encoding convertto utf-8 \ufeff$text}
        utf16 {utf16 \ufeff$text}
    }
}

proc written_lines {table dialect} {
    concat [dict get $dialect preamble] [lmap record $table {written_record $record $dialect}]
}

# Returns the bytes of a good file, and of a spoiled and mangled copy. No mangling takes away the
# spoiled cell or makes a string of it into a note, since that would leave a good file. For the
# same reason, a string beside several arrays is not renamed as an answer, which needs only one.
proc good_and_mangled {{others {}}} {
    set kind [pick cover cover border]
    set dialect [random_dialect]
    lassign [good_table $kind $dialect $others] roles table
    set good [saved [written_lines $table $dialect] $dialect]
    set row [expr {1 + [random [expr {[llength $table] - 1}]]}]
    lassign [spoiled [lindex $table $row] $roles $kind $dialect] record column
    set is_string [expr {[lindex $roles $column] eq "string"}]
    set header [lindex $table 0]
    set row_dialect $dialect
    set manglings [lrange [shuffled {order rename reorder separator cell quotes join}] 0 [random 3]]

    if {"rename" in $manglings} {
        set at [random [llength $roles]]
        lset header $at [switch [lindex $roles $at] {
            string {pick Strings x {} {*}[expr {$others eq {} ? "inferred_string witness" : ""}]}
            array {pick [expr {$others eq {} ? "values" : "[lindex $header $at]"}] [string toupper [lindex $header $at]] "my $kind array"}
            prefix - suffix {pick values [string toupper [lindex $header $at]]}
            default {pick label source {}}
        }]
    }
    if {"reorder" in $manglings && !$is_string} {set header [shuffled $header]}
    if {"cell" in $manglings} {
        set at [random [llength $record]]
        if {$is_string} {set at [expr {min($column, [lsearch $roles array])}]; incr at -[random [expr {$at + 1}]]}
        if {[random 2] && $at != $column && !$is_string} {
            set record [lreplace $record $at $at]
        } else {
            set record [linsert $record $at [pick {} extra]]
        }
    }
    if {"separator" in $manglings} {dict set row_dialect separator [pick , \; \t | {    }]}
    set wraps 0
    if {"quotes" in $manglings} {
        switch [pick row file wrap] {
            row {dict set row_dialect quoting none}
            file {dict set row_dialect quoting none; dict set dialect quoting none}
            wrap {set wraps 1}
        }
    }
    set line [written_record $record $row_dialect]
    if {$wraps} {set line [pick [written_record [list $line] [dict replace $dialect quoting all]] \"$line $line\"]}
    set lines [lmap each [lreplace $table 0 0 $header] {written_record $each $dialect}]
    set lines [concat [dict get $dialect preamble] [lreplace $lines $row $row $line]]
    if {"order" in $manglings} {set lines [pick [lsort $lines] [lsort -decreasing $lines] [shuffled $lines]]}
    set bytes [saved $lines $dialect]
    if {"join" in $manglings} {
        set other [random_dialect]
        set more [saved [written_lines [lindex [good_table $kind $other $others] 1] $other] $other]
        set bytes [pick $bytes$more $more$bytes]
    }
    list $good $bytes
}
