# peers.ts puts the modules, EXACT, $top and $bottom before this, and the call of answer() after it.
use if EXACT, 'Math::BigFloat';
use POSIX qw(strftime);

sub read_number {
    my ($text) = (shift // '') =~ /^\s*([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d{1,3})?)\s*$/i or die 'Not a number';
    return EXACT ? Math::BigFloat->new($text) : $text + 0;
}

sub answer {
    my ($query) = @_;
    my ($first, $second) = map { read_number(scalar $query->param($_)) } qw(FirstNumber SecondNumber);
    my $sum  = $first + $second;
    my $now  = strftime('%a %b %e %H:%M:%S GMT %Y', gmtime);
    my $self = $query->escapeHTML($query->script_name);
    my $page = <<"END";
$top<p class="lead typed">$first plus $second is $sum</p>
<p class="soft">This page was made on $now.</p>
<p><a href="$self">Add two more</a></p>
$bottom
END
    print $query->header(-charset => 'utf-8', -Content_Length => length $page), $page;
}
