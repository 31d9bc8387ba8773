# peers.ts puts the modules, $top and $bottom before this, and the call of answer() after it.
use Fcntl qw(:flock);
use IO::Handle;

# The same steps to the disk as ours: write a new file, sync it, rename it, sync the folder.
sub increment {
    my $folder = $ENV{CGI_DATA_DIR};
    my $path   = "$folder/perl_count.dat";
    open my $lock, '>>', "$path.lock" or die $!;
    flock $lock, LOCK_EX or die $!;
    my $count = 1;
    if (open my $old, '<', $path) { $count += <$old> }
    open my $new, '>', "$path.new" or die $!;
    print $new "$count\n";
    $new->flush and $new->sync and close $new and rename "$path.new", $path or die $!;
    close $lock;
    open my $directory, '<', $folder or die $!;
    $directory->sync or die $!;
    return $count;
}

sub odometer {
    my ($count) = @_;
    my @digits  = split //, sprintf '%06d', $count;
    my $width   = @digits * 52 + 12;
    my $inside  = $width - 2;
    my $wheels  = join '', map {
        my ($x, $middle, $fill) = (8 + $_ * 52, 32 + $_ * 52, $_ == $#digits ? '#b0261c' : '#30353c');
        qq{<rect x="$x" y="8" width="48" height="72" rx="5" fill="$fill"/>
<text x="$middle" y="62" fill="#fff">$digits[$_]</text>
<rect x="$x" y="8" width="48" height="72" rx="5" fill="url(#curve)"/>}
    } 0 .. $#digits;
    return qq{<svg xmlns="http://www.w3.org/2000/svg" width="$width" height="88" viewBox="0 0 $width 88" role="img"
 aria-label="$count" font-family="Menlo, Consolas, monospace" font-size="50" font-weight="bold" text-anchor="middle">
<linearGradient id="curve" x2="0" y2="1"><stop stop-opacity=".7"/><stop offset=".3" stop-opacity="0"/>
<stop offset=".7" stop-opacity="0"/><stop offset="1" stop-opacity=".7"/></linearGradient>
<rect x="1" y="1" width="$inside" height="86" rx="10" fill="#0d0f12" stroke="#8a9099" stroke-width="2"/>
$wheels</svg>};
}

sub answer {
    my ($query) = @_;
    my $count   = increment();
    my $picture = odometer($count);
    my $page    = <<"END";
$top<p class="lead">This is visit number $count.</p>
<p>$picture</p>
<p>Each visit adds one under a lock. Compare <a href="?lock=off">the counter without a lock</a>.</p>
$bottom
END
    print $query->header(
        -charset        => 'utf-8',
        -expires        => 'now',
        -Cache_Control  => 'no-store',
        -Content_Length => length $page,
    ), $page;
}
