#!/usr/bin/tclsh

proc decode {text} {
    set text [string map {+ { } \\ \\\\} $text]
    regsub -all {%([0-9A-Fa-f]{2})} $text {\\u00\1} text
    return [subst -novariables -nocommands $text]
}

if {$env(REQUEST_METHOD) eq "POST"} {
    set query [read stdin $env(CONTENT_LENGTH)]
} else {
    set query $env(QUERY_STRING)
}
array set field {FirstNumber "" SecondNumber ""}
foreach pair [split $query &] {
    lassign [split $pair =] name value
    set field([decode $name]) [decode $value]
}
set a $field(FirstNumber)
set b $field(SecondNumber)

puts "Content-type: text/html\n"
puts "<HTML><HEAD><TITLE>Sums</TITLE></HEAD><BODY>"
if {$query eq ""} {
    puts {<FORM METHOD=POST>
Add <INPUT NAME=FirstNumber SIZE=8> to <INPUT NAME=SecondNumber SIZE=8>
<INPUT TYPE=submit VALUE=Go></FORM>}
} elseif {[string is double -strict $a] && [string is double -strict $b]} {
    puts "The answer is [expr {$a + $b}]."
} else {
    puts "I can only add numbers."
}
puts "<HR>[clock format [clock seconds]]</BODY></HTML>"
