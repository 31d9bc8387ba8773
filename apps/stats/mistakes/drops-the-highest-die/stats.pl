#!/usr/bin/perl
# Wrong on purpose, for `cgi-lab verify`. Its folder names the mistake.
use strict;
use warnings;
use CGI qw(:standard);
use List::Util qw(shuffle sum);

my @abilities = qw(Strength Dexterity Constitution Intelligence Wisdom Charisma);
my $method    = param('method') || '4d6-drop-lowest';
my $name      = param('name')   || 'A nameless hero';
srand $1 if (param('seed') // '') =~ /^(\d+)$/;

sub best_three_of {
    my @dice = sort { $a <=> $b } map { 1 + int rand 6 } 1 .. shift;
    return sum @dice[0 .. 2];
}

my @scores =
    $method eq 'standard-array' ? shuffle(15, 14, 13, 12, 10, 8)
  : $method eq '3d6'            ? map { best_three_of(3) } @abilities
  :                               map { best_three_of(4) } @abilities;

# One row of headings and one of scores, as on a character sheet.
print header(), start_html('Character'), h1(escapeHTML($name)),
  table({ -border => 1 }, Tr(th(\@abilities)), Tr(td(\@scores))),
  start_form(), 'Name: ', textfield('name'),
  popup_menu('method', [qw(4d6-drop-lowest 3d6 standard-array)]),
  submit(-value => 'Again'), end_form(), end_html();
