#!/usr/bin/perl
read STDIN, my $body, $ENV{CONTENT_LENGTH} // 0;
my %field = map { tr/+/ /r =~ s/%(..)/chr hex $1/ger } map { (split /=/, $_, 2)[0, 1] } split /&/, $body || $ENV{QUERY_STRING};
my @numbers = @field{qw(FirstNumber SecondNumber)};

print "Content-Type: text/html\n\n";
if (!%field) {
    print '<form><input name="FirstNumber"><input name="SecondNumber"><button>Add</button></form>';
}
elsif (grep { !/^[-+]?(\d+\.?\d*|\.\d+)$/ } @numbers) {
    print '<p>Sorry, that is not a number.</p>';
}
else {
    print "<p>$numbers[0] + $numbers[1] = ", $numbers[0] + $numbers[1], '</p>';
}
