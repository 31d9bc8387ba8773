import fc from "fast-check";
import { expect, test } from "vitest";
import { findAlike } from "./alike.ts";

const work = (name, files) => ({ name, files: new Map(Object.entries(files)) });
const names = (pairs) =>
  pairs
    .map(({ sides }) =>
      sides
        .map(({ name }) => name)
        .sort()
        .join("+"),
    )
    .sort();

// «x» is a name, § a place for a comment, and ¶ a line break that could be a space.
const PROGRAMS = [
  {
    file: "poll.cgi",
    comments: ['# it\'s the "next" step', "\n=pod\n\nprint $it;\n\n=cut\n"],
    text: String.raw`#!/usr/bin/perl
my %«votes»; §
open(my $«in», "<", "votes.txt") or die "no votes: $!";¶while (my $«row» = <$«in»>) {¶chomp $«row»; §
$«votes»{$«row»}++ if length $«row»;¶}¶my @«best» = sort { $«votes»{$b} <=> $«votes»{$a} } keys %«votes»;
print "Content-Type: text/html\n\n<ol>"; §
for my $«at» (0 .. $#«best») { print "<li>$«best»[$«at»] has $«votes»{$«best»[$«at»]} votes</li>"; }`,
  },
  {
    file: "poll.py",
    comments: ["# don't touch", '\n"""Counts them.\nAll of them."""'],
    text: `import collections §
def «tally»(«path»):
    with open(«path») as «source»:
        return collections.Counter(¶«row».strip() for «row» in «source» if «row».strip()¶)
«votes» = «tally»("votes.txt") §
print("Content-Type: text/html")
for «place», («choice», «count») in enumerate(¶«votes».most_common(10),¶1):
    print(f"<p>{«place»}. {«choice»} has {«count» * 100 // sum(«votes».values())} percent</p>")`,
  },
  {
    file: "src/main.ts",
    comments: ["// see https://example.org/it's", "/* one\n * two */"],
    text: `const «votes» = new Map<string, number>(); §
for (const «row» of readLines("votes.txt")) {¶«votes».set(«row», («votes».get(«row») ?? 0) + 1);¶} §
const «best» = [...«votes»].sort((«one», «two») =>¶«two»[1] - «one»[1]);
export default cgi(() => «best».map(([«choice», «count»]) =>¶html\`<li>\${«choice»} has \${«count»} votes</li>\`)); §`,
  },
  {
    file: "poll.c",
    comments: ["/* don't */", "\n#if 0\nold(code);\n#endif"],
    text: String.raw`#include <stdio.h>
int main(void) {¶int «votes»[10] = {0}, «choice»; §
FILE *«in» = fopen("votes.txt", "r");¶while («in» && fscanf(«in», "%d", &«choice») == 1) «votes»[«choice» % 10]++; §
puts("Content-Type: text/html\n");¶for (int «at» = 0; «at» < 10; «at»++)¶printf("<p>%d has %d</p>", «at», «votes»[«at»]);¶}`,
  },
  {
    file: "poll.php",
    comments: ["# it's", "// one", "/** two */"],
    text: `<?php $«votes» = []; §
foreach (file("votes.txt", FILE_IGNORE_NEW_LINES) as $«row») {¶$«votes»[$«row»] = ($«votes»[$«row»] ?? 0) + 1;¶} §
arsort($«votes»);¶$«all» = max(1, array_sum($«votes»));
foreach ($«votes» as $«choice» => $«count») echo "<p>" . htmlspecialchars($«choice») . " has $«count» of $«all»</p>";`,
  },
  {
    file: "poll",
    comments: [";# it's counted"],
    text: String.raw`#!/usr/bin/tclsh8.6
set «in» [open votes.txt r] §
while {[gets $«in» «row»] >= 0} {¶dict incr «votes» [string trim $«row»]¶}
puts "Content-Type: text/html\n" §
foreach {«choice» «count»} [lsort -stride 2 -index 1 -integer -decreasing $«votes»] {¶puts "<p>$«choice» has $«count» votes</p>"¶}
puts "<p>In all: [dict size $«votes»]</p>"`,
  },
];

const plain = ({ text }) => text.replace(/[«»§]/g, "").replaceAll("¶", "\n");
const [PERL, PYTHON, TYPESCRIPT] = PROGRAMS.map(plain);

test.each(PROGRAMS)("a copy of $file is found, whatever its names, comments and layout", (program) => {
  const disguise = fc.record({
    prefix: fc.constantFrom("x", "my_", "größe", "_Q"),
    comments: fc.infiniteStream(fc.constantFrom("", ...program.comments)),
    breaks: fc.infiniteStream(fc.constantFrom(" ", "\n\n\t")),
    lineEnd: fc.constantFrom("\n", "\r\n"),
    quote: fc.constantFrom('"', "'"),
  });
  const isFound = ({ prefix, comments, breaks, lineEnd, quote }) => {
    const copy = program.text
      .replaceAll('"', quote)
      .replace(/«(\w+)»/g, (_, name) => prefix + [...name].reverse().join(""))
      .replaceAll("§", () => comments.next().value)
      .replaceAll("¶", () => breaks.next().value)
      .replaceAll("\n", lineEnd);
    const others = PROGRAMS.map((each) => work(each.file, { [each.file]: plain(each) }));
    const pairs = findAlike([...others, work("~copy", { [`new/${program.file}`]: copy })], []);
    expect(names(pairs)).toEqual([`${program.file}+~copy`]);
    expect(pairs[0].share).toBeGreaterThan(0.9);
  };
  fc.assert(fc.property(disguise, isFound), { seed: 1, numRuns: 10 });
});

test("the matching lines are those of the copied code, in each one's own files", () => {
  const padded = `# mine\r\n\r\n${PYTHON}\n\nwhile 1 < 2:\n    break\n`;
  const [{ sides }] = findAlike(
    [work("ada", { "a.py": PYTHON }), work("bob", { "b.py": padded, "c.pl": PERL })],
    [],
  );
  const lines = Object.fromEntries(
    sides.flatMap((side) => [...side.lines].map(([path, set]) => [path, [...set]])),
  );
  const all = PYTHON.split("\n").map((_, index) => index + 1);
  expect(lines).toEqual({ "a.py": all, "b.py": all.map((line) => line + 2) });
});

test("the starter's code does not count", () => {
  const works = ["ada", "bob"].map((name) => work(name, { "main.ts": `${TYPESCRIPT}\nlog("${name}");` }));
  expect(names(findAlike(works, []))).toEqual(["ada+bob"]);
  expect(findAlike(works, [TYPESCRIPT])).toEqual([]);
});

test.each([
  ["cgi-lib.pl", PERL],
  ["notes.txt", PYTHON],
  ["checks.ts", TYPESCRIPT],
  ["poll.cgi", `#!/usr/bin/env node\n// Built by cgi-lab\n${TYPESCRIPT}`],
])("%s is not a student's own code", (file, text) => {
  expect(findAlike([work("ada", { [file]: text }), work("bob", { [file]: text })], [])).toEqual([]);
});

/** The counter as a class would write it: a few usual ways for each step. */
const honestCounter = fc
  .tuple(
    fc.constantFrom("", "use strict;", "use strict; use warnings;"),
    fc.constantFrom(
      'open(IN, "<count.txt"); my $n = <IN>; close(IN);',
      'open(my $in, "<", "access_count.dat"); my $n = <$in>; close $in;',
      'my $n = 0; if (open my $in, "<", "count.dat") { $n = <$in>; }',
    ),
    fc.constantFrom("$n++;", "$n = $n + 1;", "$n += 1;"),
    fc.constantFrom(
      'open(OUT, ">count.txt"); print OUT $n; close(OUT);',
      'open(my $out, ">", "access_count.dat") or die $!; print $out "$n\\n"; close $out;',
    ),
    fc.constant('print "Content-Type: text/html\\n\\n";'),
    fc.constantFrom('print "<p>You are visitor $n</p>";', 'print "<h1>$n visits</h1>";', 'print "Hits: $n";'),
  )
  .map((steps) => steps.join("\n"));

test.each([20, 200])("among %i short honest solutions, only a copied longer one is pointed out", (size) => {
  const honest = fc
    .sample(honestCounter, { seed: 1, numRuns: size })
    .map((text, n) => work(`s${n}`, { "c.pl": text }));
  const copies = ["ada", "bob"].map((name) => work(name, { "c.pl": PERL }));
  expect(names(findAlike([...honest, ...copies], []))).toEqual(["ada+bob"]);
});

test("code that the whole class was given does not count, though it is no starter", () => {
  const works = Array.from({ length: 12 }, (_, n) =>
    work(`s${n}`, { "lecture.pl": PERL, "own.pl": `print ${n} + ${n} * ${n} - ${n} / ${n} % ${n};` }),
  );
  expect(findAlike(works, [])).toEqual([]);
});

test("a class of one long program is all pointed out, in few pairs", () => {
  const works = Array.from({ length: 100 }, (_, n) => work(`s${n}`, { "a.pl": PERL, "b.py": PYTHON }));
  const pairs = findAlike(works, []);
  expect(new Set(names(pairs).flatMap((pair) => pair.split("+"))).size).toBe(100);
  expect(pairs.length).toBeLessThanOrEqual(300);
});

test.each(['"', "/*", '"""', "\n=pod", '"\\', "\0"])("a file full of %j is read to its end", (piece) => {
  const files = Object.fromEntries(["a.c", "a.py", "a.pl"].map((name) => [name, piece.repeat(20_000)]));
  expect(findAlike([work("ada", files), work("bob", files), work("empty", {})], [])).toEqual([]);
});
