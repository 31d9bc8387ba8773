#!/usr/bin/perl
# Wrong on purpose, for `cgi-lab verify`. Its folder names the mistake.
use strict;
use warnings;
use CGI qw(:standard);
use Fcntl qw(:DEFAULT :flock);

sysopen my $file, 'hits.txt', O_RDWR | O_CREAT or die "hits.txt: $!";
my $count = <$file> || 0;
$count++;
flock $file, LOCK_EX;
seek $file, 0, 0;
print $file $count;
close $file;

print header(), start_html('Hit counter'),
  p('This page has been seen', b($count), 'times since 1 May 1996.'),
  address('Served at ' . localtime), end_html();
