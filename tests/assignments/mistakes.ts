export interface Mistake {
  name: string;
  /** Made in solutions/NAME.pl. Each old text occurs there exactly once. */
  edits: [old: string, replacement: string][];
  /** A part of the sentence of the core check that must fail, and of no other. */
  fails: string;
  /** The other checks that it makes untrue, or keeps from being tried. */
  also?: string[];
}

function mistake(name: string, fails: string, ...edits: Mistake["edits"]): Mistake {
  return { name, edits, fails };
}

function costing(base: Mistake, ...also: string[]): Mistake {
  return { ...base, also };
}

const HEADER = "valid header";
const FORM = "With no fields";
const MARKUP = "never becomes markup";

export const noLock = mistake("takes no lock", "No update is lost", ["flock $file, LOCK_EX;\n", ""]);

/** The wrong solutions that an app keeps whole in its mistakes/, each with the checks that it must cost. */
export const IN_APPS: Record<string, Record<string, [fails: string, ...also: string[]]>> = {
  addup: { "joins-the-numbers-as-text": ["sent by GET", "sent by POST", "negative numbers"] },
  "visitors-book": { "trusts-its-own-file": [MARKUP] },
  counter: { "locks-only-the-write": ["No update is lost"] },
  environ: { "trusts-the-environment": [MARKUP] },
  dice: { "never-rolls-the-highest-face": ["every number from 1"] },
  stats: { "drops-the-highest-die": ["from 3 to 18"] },
  guestbook: { "overwrites-the-file": ["A later visitor", "newest message"] },
  "response-form": { "reads-one-value-of-the-list": ["every computer"] },
  todo: { "one-list-for-all-members": ["Nobody else"] },
};

/** The others differ from a right solution by a line or two, which says more here than a copy of it would. */
export const MISTAKES: Record<string, Mistake[]> = {
  addup: [
    mistake("prints no header", HEADER, ["print header(), ", "print "]),
    mistake("gets a capital wrong in a field's name", FORM, [
      "textfield('SecondNumber')",
      "textfield('Secondnumber')",
    ]),
    mistake("looks for fields only in the query", "sent by POST", [
      "if (!param())",
      "if (!$ENV{QUERY_STRING})",
    ]),
    mistake("allows no sign", "negative numbers", ["[-+]?", ""]),
    mistake("drops the decimals", "negative numbers", [
      "$sum = $first + $second",
      "$sum = int($first + $second)",
    ]),
    mistake("dies on a word", "does not crash", [
      "print p('Sorry,', em(escapeHTML($bad)), 'is not a number.')",
      "die 'not a number'",
    ]),
    mistake("quotes the bad value as it came", MARKUP, ["escapeHTML($bad)", "$bad"]),
  ],

  "visitors-book": [
    mistake("leaves no blank line after the header", HEADER, [
      "header(-charset => 'utf-8')",
      '"Content-Type: text/html\\n"',
    ]),
    mistake("leaves a field out of the form", FORM, ["textfield('FamName')", "''"]),
    costing(
      mistake("reads the query instead of the body", "greets", [
        "= param('PersName')",
        "= url_param('PersName')",
      ]),
      "their number",
      "came before",
      "stores nothing",
      MARKUP,
    ),
    mistake("counts from 0", "their number", ["@visits + 1", "@visits"]),
    costing(mistake("overwrites the book", "came before", ["'+>>'", "'+>'"]), "their number"),
    mistake("is content with either name", "stores nothing", ["/\\S/ && $family", "/\\S/ || $family"]),
    mistake("does not escape the greeting", MARKUP, ["escapeHTML($personal)", "$personal"]),
  ],

  counter: [
    mistake("needs its file to exist", HEADER, ["O_RDWR | O_CREAT", "O_RDWR"]),
    costing(
      mistake("empties the file as it opens it", "starts at 1", ["O_CREAT", "O_CREAT | O_TRUNC"]),
      "No update",
    ),
    costing(
      mistake("does not rewind before writing", "starts at 1", ["seek $file, 0, 0;\n", ""]),
      "No update",
    ),
    mistake("shows the old count", "starts at 1", ["b($count)", "b($count - 1)"]),
    noLock,
    mistake("takes a shared lock", "No update is lost", ["LOCK_EX", "LOCK_SH"]),
  ],

  environ: [
    mistake("prints the page before the header", HEADER, [
      "header(), start_html('Environment')",
      "start_html('Environment'), header()",
    ]),
    mistake("prints each name twice and no value", "lists the CGI variables", ["$ENV{$name}", "$name"]),
    mistake("leaves the order to its hash", "sorted by name", ["sort keys", "keys"]),
    mistake("swaps $a and $b", "sorted by name", ["sort keys", "sort { $b cmp $a } keys"]),
  ],

  dice: [
    mistake("does not compile", HEADER, ["CGI->new;", "CGI->new"]),
    mistake("has a field but no form", FORM, ["$q->start_form, ", ""], ["$q->end_form, ", ""]),
    mistake("forgets the modifier", "a total that", ["$total = $bonus", "$total = 0"]),
    mistake("reads only the query", "a total that", ["$q->param('roll')", "$q->url_param('roll')"]),
    mistake("rolls from 0", "every number from 1", [
      "1 + int rand $sides",
      "($sides == 2) + int rand $sides",
    ]),
    mistake("favours the highest face", "every number from 1", [
      "1 + int rand $sides",
      "rand() < 0.15 ? $sides : 1 + int rand $sides",
    ]),
    mistake("rounds to the nearest face", "every number from 1", [
      "int rand $sides",
      "int(0.5 + rand($sides - 1))",
    ]),
    mistake("rolls one die for all", "every number from 1", [
      "$total += 1 + int rand $sides for 1 .. $count",
      "$total += $count * (1 + int rand $sides)",
    ]),
    mistake("seeds with a constant", "Rolls differ", ["my $total", "srand 42;\n    my $total"]),
    mistake("dies on nonsense", "does not crash", [
      "print $q->p('I cannot roll ' . $q->escapeHTML($roll) . '.')",
      "die 'bad roll'",
    ]),
    mistake("quotes the bad roll as it came", MARKUP, ["$q->escapeHTML($roll)", "$roll"]),
    mistake("does not anchor its pattern", MARKUP, ["([-+]\\d+)?$/", "([-+]\\d+)?/"]),
  ],

  stats: [
    mistake("prints no header", HEADER, ["print header(), ", "print "]),
    mistake("abbreviates the abilities", "in full", [
      "Strength Dexterity Constitution Intelligence Wisdom Charisma",
      "STR DEX CON INT WIS CHA",
    ]),
    mistake("joins the dice as text", "from 3 to 18", [
      "sum @dice[0 .. 2]",
      "$dice[0] . $dice[1] . $dice[2]",
    ]),
    mistake("sums all four dice", "from 3 to 18", ["sum @dice[0 .. 2]", "sum @dice"]),
    mistake("rolls 3d6 for both methods", "from 3 to 18", ["best_three_of(4)", "best_three_of(3)"]),
    mistake("draws any score with the same chance", "from 3 to 18", ["best_three_of(3)", "3 + int rand 16"]),
    costing(
      mistake("gives the seed a constant default", "Characters differ", [
        "param('seed') // ''",
        "param('seed') // 1",
      ]),
      "standard-array",
    ),
    mistake("misremembers the array", "standard-array", ["12, 10, 8", "12, 11, 10"]),
    mistake("forgets to shuffle", "standard-array", ["shuffle(15,", "(15,"]),
    mistake("does not escape the name", MARKUP, ["escapeHTML($name)", "$name"]),
  ],

  guestbook: [
    mistake("needs its file to exist", HEADER, ["my $name ", "-e $path or die $!;\nmy $name "]),
    mistake("gives the message another name", FORM, ["-name => 'message'", "-name => 'comment'"]),
    mistake("lists the oldest first", "newest message", ["reverse @lines", "@lines"]),
    mistake("stores the message unencoded", "its punctuation", ["escape($message)", "$message"]),
    mistake("shows only the first line", "its punctuation", ["split /\\r?\\n/, $text", "$text =~ /(.*)/"]),
    mistake("stores every post", "without a message", [" && $message =~ /\\S/", ""]),
    costing(
      mistake(
        "stores every post, and shows no names",
        "without a message",
        [" && $message =~ /\\S/", ""],
        ["b(escapeHTML($who)), ", ""],
      ),
      "A later visitor",
    ),
    mistake("escapes the message but not the name", MARKUP, ["escapeHTML($who)", "$who"]),
    mistake("escapes the name but not the message", MARKUP, ["escapeHTML($_)", "$_"]),
  ],

  "response-form": [
    mistake("prints no header", HEADER, ["header(-charset => 'utf-8'), ", ""]),
    costing(
      mistake("gives the list another name", FORM, ["-name => 'computer'", "-name => 'computers'"]),
      "every computer",
    ),
    mistake("does not interpolate an answer", "repeats the answers", [
      '"Opinion: $opinion"',
      "'Opinion: $opinion'",
    ]),
    mistake("does not insist on the email", "sends the form again", [" && $email ne ''", ""]),
    mistake("gives the textarea a value attribute", "text that was typed", [
      "textarea(-name => 'opinion', -rows => 4, -columns => 50)",
      `'<textarea name="opinion" value="' . escapeHTML($opinion) . '"></textarea>'`,
    ]),
    mistake("clears the list", "choices that were made", [
      "-multiple => 1",
      "-multiple => 1, -override => 1",
    ]),
    mistake("always ticks the box", "choices that were made", [
      "-name => 'student'",
      "-name => 'student', -checked => 1, -override => 1",
    ]),
    mistake("does not escape the answers", MARKUP, ["escapeHTML($_)", "$_"]),
    mistake("does not escape a refilled field", MARKUP, [
      "textfield(-name => 'name')",
      'qq(<input name="name" value="$name">)',
    ]),
  ],
};
