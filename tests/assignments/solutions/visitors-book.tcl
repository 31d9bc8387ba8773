#!/usr/bin/tclsh

proc decode {text} {
    set text [string map {+ { } \\ \\\\} $text]
    regsub -all {%([0-9A-Fa-f]{2})} $text {\\u00\1} text
    return [encoding convertfrom utf-8 [subst -novariables -nocommands $text]]
}

proc html {text} {
    string map {& &amp; < &lt; > &gt; \" &quot;} $text
}

array set field {PersName "" FamName ""}
if {$env(REQUEST_METHOD) eq "POST"} {
    foreach pair [split [read stdin $env(CONTENT_LENGTH)] &] {
        lassign [split $pair =] name value
        set field($name) [string trim [decode $value]]
    }
}

fconfigure stdout -encoding utf-8
puts "Content-Type: text/html; charset=utf-8\n"
puts "<title>Visitors</title>"
if {$field(PersName) eq "" || $field(FamName) eq ""} {
    puts {<form method="post">
Given name: <input name="PersName"><br>
Surname: <input name="FamName"><br>
<input type="submit"></form>}
    exit
}

set folder [expr {[info exists env(CGI_DATA_DIR)] ? $env(CGI_DATA_DIR) : "."}]
set book [open [file join $folder names.txt] a+]
fconfigure $book -encoding utf-8
puts $book [string map {\n { } \r { }} "$field(PersName) $field(FamName)"]
seek $book 0
set names [split [read -nonewline $book] \n]
close $book

puts "<h2>Hello [html $field(PersName)], you are visitor #[llength $names]</h2>"
puts "The last 5 visitors:<ul>"
foreach name [lrange $names end-4 end] {
    puts "<li>[html $name]"
}
puts "</ul>"
