#!/usr/bin/perl
# Wrong on purpose, for `cgi-lab verify`. Its folder names the mistake.
use strict;
use warnings;
use CGI qw(:standard);

print header(), start_html('Environment'), "<dl>\n";
for my $name (sort keys %ENV) {
    print dt(escapeHTML($name)), dd($ENV{$name}), "\n";
}
print '</dl>', end_html();
