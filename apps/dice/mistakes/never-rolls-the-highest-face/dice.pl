#!/usr/bin/perl
# Wrong on purpose, for `cgi-lab verify`. Its folder names the mistake.
use strict;
use warnings;
use CGI;

my $q    = CGI->new;
my $roll = $q->param('roll') // '';

print $q->header, $q->start_html('Dice');
if ($roll =~ /^(\d{1,3})d([1-9]\d{0,3})([-+]\d+)?$/) {
    my ($count, $sides, $bonus) = ($1, $2, $3 // 0);
    my $total = $bonus;
    $total += 1 + int rand($sides - 1) for 1 .. $count;
    print $q->p("You rolled $roll and got <strong>$total</strong>.");
}
elsif ($roll ne '') {
    print $q->p('I cannot roll ' . $q->escapeHTML($roll) . '.');
}
print $q->start_form, 'Dice, such as 3d6+2: ', $q->textfield('roll'),
  $q->submit(-value => 'Roll'), $q->end_form, $q->end_html;
