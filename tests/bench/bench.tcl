# tclsh tests/bench/bench.tcl [SECTION...]   Prints the figures of docs/performance.md, as Markdown.
set sections $argv
set argv {}
foreach file {../support/harness measure inputs plot long_input short_rows files search attack growth suffixes runs} {
    source [file dirname [info script]]/$file.tcl
}
foreach library {baseline noise rivals} {db eval {SELECT load_extension($build || '/' || $library)}}
db eval {SELECT keep_memory_warm()}
set ecoli [genome_of $genome]
set size 5000000

if {$sections eq {}} {set sections {long short file readers inputs search attack growth suffixes runs parameterized plot}}
puts "sima [value_of sima_version()], SQLite [value_of sqlite_version()], $tcl_platform(machine)"
foreach section $sections {
    # Both of these are earlier names for the first section.
    section_[string map {targets long cold long} $section]
}
