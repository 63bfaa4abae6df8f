# The plot of time against length, as SVG, with both axes logarithmic.

proc plot_x {letters} {
    format %.1f [expr {70 + 88 * log10($letters) - 88 * log10(3)}]
}

proc plot_y {seconds} {
    format %.1f [expr {50 + 36 * (1 - log10($seconds))}]
}

# `series` is a list of label, dash pattern, colour and points; a point is letters and seconds.
proc plot {title series} {
    set svg "<svg xmlns='http://www.w3.org/2000/svg' width='720' height='390' viewBox='0 0 720 390'\
        font-family='Helvetica, Arial, sans-serif' font-size='12' fill='#1f2328' role='img'>
        <title>$title</title>
        <rect x='0.5' y='0.5' width='719' height='389' rx='8' fill='#fff' stroke='#d0d7de'/>
        <text x='14' y='26' font-size='14' font-weight='bold'>$title</text>
        <text x='350' y='378' text-anchor='middle'>letters</text>\n"
    foreach {seconds label} {1e-6 {1 µs} 1e-4 {100 µs} 1e-2 {10 ms} 1 {1 s}} {
        append svg "<path d='M70 [plot_y $seconds]H630' stroke='#d0d7de'/><text x='62' dy='4'\
            y='[plot_y $seconds]' text-anchor='end'>$label</text>\n"
    }
    foreach letters {10 100 1,000 10,000 100,000 1,000,000} {
        set x [plot_x [string map {, {}} $letters]]
        append svg "<path d='M$x 50V340' stroke='#d0d7de'/><text x='$x' y='356'\
            text-anchor='middle'>$letters</text>\n"
    }
    foreach {label dashes colour points} $series {
        set path [lmap {letters seconds} $points {string cat [plot_x $letters] , [plot_y $seconds]}]
        append svg "<polyline points='$path' fill='none' stroke='$colour' stroke-width='2'\
            stroke-dasharray='$dashes'/><text x='634' y='[plot_y [lindex $points end]]' dy='4'\
            fill='$colour'>$label</text>\n"
    }
    return "[regsub -all {\n +} $svg \n]</svg>\n"
}
