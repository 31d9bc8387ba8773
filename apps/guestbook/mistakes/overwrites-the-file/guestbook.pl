#!/usr/bin/perl
# Wrong on purpose, for `cgi-lab verify`. Its folder names the mistake.
use strict;
use warnings;
use CGI qw(:standard escape unescape);
use Fcntl qw(:flock);

my $path    = ($ENV{CGI_DATA_DIR} // '.') . '/messages.txt';
my $name    = param('name') || 'Anonymous';
my $message = param('message') // '';

if (request_method() eq 'POST' && $message =~ /\S/) {
    open my $out, '>', $path or die "$path: $!";
    flock $out, LOCK_EX;
    print $out join('|', time, escape($name), escape($message)), "\n";
    close $out;
    print redirect(-uri => url(), -status => '303 See Other');
    exit;
}

print header(-charset => 'utf-8'), start_html('Guestbook'), start_form(),
  p('Name', textfield('name')),
  p('Message', textarea(-name => 'message', -rows => 4, -columns => 50)),
  submit(-value => 'Post'), end_form();

if (open my $in, '<', $path) {
    flock $in, LOCK_SH;
    chomp(my @lines = <$in>);
    for my $line (reverse @lines) {
        my ($time, $who, $text) = map { unescape($_) } split /\|/, $line;
        $text = join '<br>', map { escapeHTML($_) } split /\r?\n/, $text;
        print hr(), p(b(escapeHTML($who)), 'wrote on', scalar localtime $time), blockquote($text);
    }
}
print end_html();
