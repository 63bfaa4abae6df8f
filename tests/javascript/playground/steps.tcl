# The inference, one component at a time.

proc letters_so_far {} {
    join [page texts {#steps .cell:is(.letter, .unknown)}] {}
}

sees steps-of-the-worked-run {
    example {worked run}
    set seen [letters_so_far]
    foreach step {2 3 4 5 6} {page click #step-next; lappend seen [letters_so_far]}
    set seen
} {aa????aa????? aab???aab???? aabb??aabb??? aabbb?aabbb?? aabbbbaabbbb? aabbbbaabbbbb}
sees a-step-shows-its-border {
    list [bars steps] [text_of #reasoning]
} {{{1 7} {6 12}} {Component 6 of 6 is position 13. The prefix of 12 letters before it has the longest border aabbbb, which a would extend. So the rule takes b.}}
sees a-step-with-no-border {
    page click #step-back
    list [bars steps] [text_of #reasoning]
} {{{} {}} {Component 5 of 6 is positions 6 and 12. The prefix of 5 letters before it has no border, and a would start one. So the rule takes b.}}
sees steps-by-keyboard-stop-at-the-ends {
    lmap {key button} {Home #step-back End #step-next} {
        page focus #step
        page press $key
        page focus $button
        page press Enter
        list [value_of #step] [page attributes :focus aria-disabled]
    }
} {{1 true} {6 true}}
sees the-border-is-that-of-the-inferred-string {
    page visit #string=xyxz&step=4
    list [letters_so_far] [bars steps]
} {abbb {{} {}}}
sees the-search-overrules-the-rule {
    example {rule fails}
    page fill #step 3
    list [bars steps] [text_of #reasoning]
} {{{1 6} {3 8}} {Component 3 of 3 is positions 9 and 18. The prefix of 8 letters before it has the longest border aba, which a would extend. The rule would take b, but then no string on 2 letters could have this array. The search overrules it, and takes a.}}

# The page claims that no string goes on with the rule's letter, and sima_strings lists them all.
foreach {title letters} {{rule fails} 2 three 3 four 4} {
    sees overruled-truly-with-$letters-letters {
        example $title
        set c [value_of #array]
        set x [value_of #string]
        set first_overruled {}
        set others 0
        foreach first [db eval {SELECT first_position FROM cover_components($c)}] {
            page fill #step [db onecolumn {SELECT component FROM sima_trace($c) WHERE position = $first}]
            if {![regexp {would take (.)} [text_of #reasoning] -> letter]} continue
            lappend first_overruled $first
            set start [string range $x 0 $first-2]$letter*
            incr others [db eval {SELECT count(*) FROM sima_strings($c, $letters) WHERE string GLOB $start}]
        }
        set published [db onecolumn {SELECT sima_infer_published($c)}]
        set differs [db onecolumn {SELECT min(position) FROM sima_trace($c)
                                   WHERE letter != substr($published, position, 1)}]
        list [expr {[lindex $first_overruled 0] == $differs}] $others
    } {1 0}
}

sees the-step-and-the-entry-are-in-the-address {
    example {worked run}
    page click [cell border 8]
    page click #step-next
    follow_link
    list [value_of #step] [page attributes .explained aria-label]
} {2 {{border 8: 2}}}
sees a-step-that-there-is-not {
    lmap step {0 5 1.5 x} {page visit #string=abcd&step=$step; value_of #step}
} {1 1 1 1}
sees steps-past-the-positions-shown {
    visit array [lrepeat 600 0]
    list [page attributes #step max] [text_of {#steps .note}]
} {500 {Only the first 500 steps can be shown.}}
