import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { expectLost, markFiles, solution } from "./marking.ts";

const shell = (page) => `#!/bin/sh\nprintf 'Content-Type: text/html\\n\\n'\n${page}\n`;
const adder = (...edits) => ({ "a.py": solution("addup.py", ...edits) });
const todo = readFileSync(join(import.meta.dirname, "todo/todo.php"), "utf8");

/** A list with one item for each user, with `signup` on its first page. */
const smallTodo = (signup, { check = "true", actions = "" } = {}) => String.raw`<?php
session_start();
$all = json_decode(@file_get_contents("all.json") ?: "[]", true);
extract($_POST + ["action" => "", "user" => "", "password" => ""]);
if ($action == "signup" && !isset($all[$user]) && ${check}) $all[$user] = [sha1($password), []];
if ($action == "login" && ($all[$user][0] ?? "") == sha1($password)) $_SESSION["me"] = $user;
if ($action == "logout") $_SESSION = [];
$me = $_SESSION["me"] ?? null;
if ($me && $action == "add") $all[$me][1][uniqid("n")] = $text;
if ($me && $action == "delete") unset($all[$me][1][$id]);
${actions}
file_put_contents("all.json", json_encode($all));
if (!$me) exit('<form method=post><input name=user><input type=password name=password><input type=submit name=action value=login></form>${signup}');
foreach ($all[$me][1] as $id => $text) echo "<a href=?id=$id>", htmlspecialchars($text), "</a>";
echo "<form method=post><input name=text><input type=submit name=action value=add></form>";`;
const SAVE = `if ($me && $action == "save" && isset($all[$me][1][$id])) $all[$me][1][$id] = $text;`;

const survey = (fields, reply) => String.raw`<?php
function got($name) { return htmlspecialchars(implode(" ", (array) ($_POST[$name] ?? ""))); }
if (got("name") && got("email")) exit(implode(" ", array_map("got", ${reply})));
?><form method=post><input name=name value="<?= got("name") ?>"><input name=email value="<?= got("email") ?>">${fields}</form>`;

test("a sign-up page that asks for the password twice passes, with a doubt if it does not log in as told", async () => {
  const twice = `<form method=post><input name=user><input type=password name=password><input type=password name=repeat><input type=hidden name=action value=signup></form>`;
  const marked = (actions) =>
    markFiles("todo", {
      "index.php": smallTodo('<a href="join.html">Join</a>', { check: "$password === @$repeat", actions }),
      "join.html": twice.replace("<form", "<form action=index.php"),
    });
  const logIn = `if ($action == "signup" && $all[$user][0] == sha1($password)) $me = $_SESSION["me"] = $user;`;
  const [asTold, without] = [await marked(SAVE + logIn), await marked(SAVE)];
  expectLost(asTold);
  expectLost(without);
  expect(asTold.doubts).toEqual([]);
  expect(without.doubts).toEqual(["Signing up did not log in, so the checks logged in afterwards."]);
});

describe("what a teacher would accept passes, with no doubt", () => {
  const option = (name) =>
    `<option <?= str_contains(got("computer"), "${name}") ? "selected" : "" ?>>${name}`;

  test.each([
    [
      "PHP's name for a list",
      "response-form",
      {
        "a.php": survey(
          `<input type=checkbox name=student <?= got("student") ? "checked" : "" ?>><select multiple name="computer[]">${option("Macintosh")}${option("UNIX system")}</select><textarea name=opinion><?= got("opinion") ?></textarea>`,
          '["name", "email", "computer", "opinion"]',
        ),
      },
    ],
    [
      "a #! line that ends in a dash, with CRLF",
      "environ",
      { "a.pl": solution("environ.pl").replace(/^.*/, "#!/usr/bin/perl -").replaceAll("\n", "\r\n") },
    ],
    [
      "a whole page, a line in the log and exit code 2",
      "addup",
      adder([
        'print("<p>Please give two numbers.")',
        'print("<p>No."); print("bad input", file=sys.stderr); sys.exit(2)',
      ]),
    ],
  ])("%s", async (_, name, files) => {
    const marking = await markFiles(name, files);
    expectLost(marking);
    expect([marking.doubts, marking.notes.filter((note) => /^Took|not whole/.test(note))]).toEqual([[], []]);
  });

  test("a Perl that loads a file from its own folder gets a remedy, and a path in a comment is left", async () => {
    const marking = await markFiles("environ", {
      "a.pl": solution("environ.pl").replace("\n", "\nuse Mine; # from /home/jo/lib/Mine.pm\n"),
      "Mine.pm": "package Mine; 1;\n",
    });
    expectLost(marking);
    expect(marking.notes.join()).toMatch(/Mine\.pm.*status 500.*use lib/);
    expect(marking.notes.join()).not.toContain("Changed the path");
  });
});

describe("one fault costs one check", () => {
  test("a list that cannot save is still tried for other people's ids", async () => {
    expectLost(await markFiles("todo", { "index.php": smallTodo("") }), "changed and deleted");
  });

  test("a survey with no text area", async () => {
    const files = {
      "a.pl": solution("response-form.pl", [
        "textarea(-name => 'opinion', -rows => 4, -columns => 50)",
        "''",
      ]),
    };
    const [{ failure }] = expectLost(await markFiles("response-form", files), "shows a form");
    expect(failure.hint).toMatch(/^The form has only name, email.*Add a field with name="opinion"/);
  });

  test("a character that is rolled only by POST", async () => {
    const files = {
      "a.pl": solution("stats.pl", [
        "my @abilities",
        "Delete_all() if request_method() ne 'POST';\nmy @abilities",
      ]),
    };
    expectLost(await markFiles("stats", files), "standard-array");
  });

  test("a product in place of the sum is a real attempt", async () => {
    const files = { "a.pl": solution("addup.pl", ["$sum = $first + $second", "$sum = $first * $second"]) };
    expectLost(await markFiles("addup", files), "GET", "POST", "negative");
  });

  test("random numbers are no rolls", async () => {
    const { results } = await markFiles("dice", {
      "a.php": '<form><input name=roll></form><?= rand(1, 500) . " " . rand(1, 99);',
    });
    expect(results.slice(2, 5).map(({ status }) => status)).not.toContain("passed");
  });
});

describe("a mark that rests on a guess has a doubt", () => {
  const renamed = (first, second) => ({
    "a.py": solution("addup.py").replaceAll("FirstNumber", first).replaceAll("SecondNumber", second),
  });

  test.each([
    ["fields known only by their place", "addup", renamed("x", "y"), "x was taken for FirstNumber"],
    [
      "other words for the actions",
      "todo",
      { "a.php": todo.replaceAll(/\badd\b/g, "create") },
      "stored something",
    ],
    [
      "a sum that the browser makes",
      "addup",
      { "a.sh": shell("echo '<input id=a><input id=b><script src=sum.js></script>'") },
      "relies on JavaScript",
    ],
    [
      "a form of another design",
      "dice",
      { "a.sh": shell("echo '<form><select name=sides></select></form>'") },
      "such as sides",
    ],
    [
      "a list of another name",
      "response-form",
      { "a.php": survey("<select multiple name=os></select>", '["name", "email"]') },
      "but has os",
    ],
    [
      "a sign-up that refuses the checks' account",
      "todo",
      { "a.sh": shell("echo '<form method=post><input name=user><input name=password></form>'") },
      "One failure took",
    ],
    ["a crash at the start", "addup", { "a.py": "1 / 0" }, "took 6 other checks"],
  ])("%s", async (_, name, files, doubt) => {
    expect((await markFiles(name, files)).doubts.join("\n")).toContain(doubt);
  });

  test.each([
    ["fields whose names say the same", "addup", renamed("num1", "num2")],
    ["an empty page", "todo", { "a.sh": shell("") }],
    [
      "a form and no more",
      "addup",
      { "a.sh": shell("echo '<form><input name=FirstNumber><input name=SecondNumber>'") },
    ],
  ])("but not for %s", async (_, name, files) => {
    expect((await markFiles(name, files)).doubts).toEqual([]);
  });
});

describe("a failure says what was seen", () => {
  test("a status line, though the program ends badly too", async () => {
    const { results } = await markFiles("environ", {
      "a.py": 'print("HTTP/1.0 200 OK\\n")\nraise SystemExit("no")',
    });
    expect(results[0].failure).toMatchObject({
      actual: expect.stringMatching(/^Its header starts with the status line "HTTP\/1.0 200 OK"/),
      hint: expect.stringContaining("Status:"),
    });
  });

  test("one pair out of order", async () => {
    const files = { "a.pl": solution("environ.pl", ["sort keys", "reverse sort keys"]) };
    const [{ failure }] = expectLost(await markFiles("environ", files), "sorted");
    expect(failure.expected).toMatch(/^HTTP_\w+ before HTTP_\w+$/);
    expect(failure.request).not.toContain("X-");
  });

  test("the average of unfair scores", async () => {
    const files = { "a.pl": solution("stats.pl", ["best_three_of(3)", "15 + int rand 4"]) };
    const [{ failure }] = expectLost(await markFiles("stats", files), "with the odds");
    expect(failure.hint).toMatch(/^The 120 scores averaged 1[67]\.\d.*Fair dice average 10\.5/);
  });

  test("a misspelt field, in the words of the helper", async () => {
    const program = `import { cgi, html } from "cgi-helper";
export default cgi(({ fields }) => html\`\${Number(fields.get("Firstnumber") ?? 0)}\`);`;
    const { way, results } = await markFiles("addup", { "a.ts": program });
    expect([way, results[2].failure.hint]).toEqual([
      "with the helper",
      expect.stringMatching(/misspelt.*request\.fields\.get/),
    ]);
  });
});
