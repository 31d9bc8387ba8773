#!/usr/bin/perl
# Wrong on purpose, for `cgi-lab verify`. Its folder names the mistake.
use strict;
use warnings;
use CGI qw(:standard);
use Fcntl qw(:flock);

my $personal = param('PersName') // '';
my $family   = param('FamName')  // '';
s/\s+/ /g for $personal, $family;

print header(-charset => 'utf-8'), start_html('Sign the book');
if ($personal =~ /\S/ && $family =~ /\S/) {
    open my $book, '+>>', 'book.txt' or die "book.txt: $!";
    flock $book, LOCK_EX;
    seek $book, 0, 0;
    chomp(my @visits = <$book>);
    print $book "$personal $family\t" . localtime() . "\n";
    close $book;

    my $number = @visits + 1;
    print h1('Welcome, ' . escapeHTML($personal) . '!'), p("You are guest no. $number.");
    splice @visits, 0, -10 if @visits > 10;
    print table(map { Tr(td([map { $_ } split /\t/])) } reverse @visits);
}
else {
    print p('Please give both of your names.'), start_form(),
      p('Personal name', textfield('PersName')),
      p('Family name',   textfield('FamName')),
      submit(-value => 'Sign'), end_form();
}
print end_html();
