#!/usr/bin/perl
# Wrong on purpose, for `cgi-lab verify`. Its folder names the mistake.
use strict;
use warnings;
use CGI qw(:standard);

my $name      = param('name')    // '';
my $email     = param('email')   // '';
my $opinion   = param('opinion') // '';
my @computers = scalar param('computer');

print header(-charset => 'utf-8'), start_html('Survey');
if ($name ne '' && $email ne '') {
    print h1('Thank you'), ul(li([
        map { escapeHTML($_) } "Name: $name", "Email: $email",
        param('student') ? 'You are a student' : 'You are not a student',
        'Computers: ' . join(', ', @computers),
        "Opinion: $opinion",
    ]));
}
else {
    # CGI.pm fills each field from the request by itself.
    print p(strong('We need both your name and your email.')) if param();
    print start_form(),
      p('Name',  textfield(-name => 'name')),
      p('Email', textfield(-name => 'email')),
      p(checkbox(-name => 'student', -label => 'I am a student')),
      p('Computers', scrolling_list(-name => 'computer', -multiple => 1,
          -values => ['Amiga', 'Macintosh', 'PC', 'UNIX system'])),
      p('Opinion', textarea(-name => 'opinion', -rows => 4, -columns => 50)),
      submit(-value => 'Send'), end_form();
}
print end_html();
