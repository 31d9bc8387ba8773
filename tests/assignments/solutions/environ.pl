#!/usr/bin/perl
use strict;
use warnings;
use CGI qw(:standard);

print header(), start_html('Environment'), "<dl>\n";
for my $name (sort keys %ENV) {
    print dt(escapeHTML($name)), dd(escapeHTML($ENV{$name})), "\n";
}
print '</dl>', end_html();
