# Text stays text.

set markup {</textarea><img src=x><b>'";--}
proc injected {} {page attributes {body img, body b} src}
sees markup-in-a-string {
    visit string $markup$markup
    list [injected] [value_of #string] [join [row string] {}]
} [list {} $markup$markup [string map [list { } \u2423] $markup$markup]]
sees markup-in-an-array {
    visit array {0 <b>1</b> <img src=x>}
    list [injected] [lindex [fault] 0]
} {{} {0 [[<b>1</b>]] <img src=x>}}
sees markup-in-results {
    visit sql {SELECT '<img src=x>' AS "<b>", substr(cover_graph('0'), 1, 4); SELECT * FROM "<b>"}
    list [injected] [lindex [page texts th] 0] [page texts {#console :is(td, .error)}]
} {{} <b> {{<img src=x>} <svg {Line 1: no such table: <b>}}}
sees markup-in-a-file {
    set name {<img src=x>'); --.csv}
    page drop [write_bytes $scratch/$name "id,array\n<b>bold</b>,<img>\n"]
    list [injected] [text_of #file-name] [expr {"<b>bold</b>" in [page texts td]}]
} {{} {<img src=x>'); --.csv} 1}
