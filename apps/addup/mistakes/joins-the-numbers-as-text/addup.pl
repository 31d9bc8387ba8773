#!/usr/bin/perl
# Wrong on purpose, for `cgi-lab verify`. Its folder names the mistake.
use strict;
use warnings;
use CGI qw(:standard);

sub is_number { $_[0] =~ /^[-+]?(\d+\.?\d*|\.\d+)$/ }

my $first  = param('FirstNumber')  // '';
my $second = param('SecondNumber') // '';

print header(), start_html('Adding machine'), h1('Adding machine');
if (!param()) {
    print start_form(),
      p('First number:',  textfield('FirstNumber')),
      p('Second number:', textfield('SecondNumber')),
      submit(-value => 'Add'), end_form();
}
elsif (my ($bad) = grep { !is_number($_) } $first, $second) {
    print p('Sorry,', em(escapeHTML($bad)), 'is not a number.');
}
else {
    my $sum = $first . $second;
    print p("$first + $second = ", b($sum));
}
print end_html();
