import { describe, expect, test } from "vitest";
import { expectLost, markFiles, solution } from "./marking.ts";

const FORM = `'<form method="post"><input name="FirstNumber"><input name="SecondNumber"></form>'`;
const adder = (...edits) => solution("addup.py", ...edits);
const book = (...edits) => solution("guestbook.rb", ...edits);

describe("a submission is a small site", () => {
  const handler = adder(
    [`    print(${FORM})\n    sys.exit()`, "    pass"],
    ["fields = dict(parse_qsl(query))", 'fields = dict(parse_qsl(query))\nfields["FirstNumber"]'],
  );
  const page = (action) =>
    `<table><form action="${action}"><tr><td><input name=FirstNumber><td><input name=SecondNumber></table></form>`;

  test.each(["sum.py", "/cgi-bin/sum.cgi", "https://www.example.edu/~jo/cgi-bin/sum.py", "/cgi-bin/renamed"])(
    "a static form with the action %s counts, though the script dies without fields",
    async (action) =>
      void expectLost(await markFiles("addup", { "form.html": page(action), "cgi-bin/sum.py": handler })),
  );

  test("without that form, the same script loses only the form", async () => {
    expectLost(await markFiles("addup", { "sum.py": handler }), "shows a form");
  });

  test("one script may show the form and another answer it", async () => {
    const ask = `#!/bin/sh\nprintf 'Content-Type: text/html\\n\\n'\necho '${page("answer.py")}'`;
    expectLost(await markFiles("addup", { "ask.cgi": ask, "answer.py": handler }));
  });

  test.each(["./addup.tcl", "exec tclsh addup.tcl", "/opt/tcl/bin/tclsh8.0 /home/jo/public_html/addup.tcl"])(
    "a wrapper that says %s is the program",
    async (line) => {
      const files = {
        "addup.cgi": `#!/bin/sh\n${line}\n`,
        "addup.tcl": solution("addup.tcl", ["/usr/bin/tclsh", "/usr/local/bin/tclsh7.6"]),
      };
      const marking = await markFiles("addup", files);
      expectLost(marking);
      expect(marking.source).toBe("addup.cgi");
    },
  );

  test("a script that installs the program is no wrapper", async () => {
    const marking = await markFiles("addup", {
      "go.sh": "#!/bin/sh\ncp sum.py /nowhere\n./sum.py",
      "sum.py": adder(),
    });
    expect(marking.source).toBe("sum.py");
  });

  test.each(["cgi_helper", ".helper", "lib/form.inc"])("Perl finds a helper called %s", async (helper) => {
    const [, definition] = /(sub is_number.*)/.exec(solution("addup.pl"));
    expectLost(
      await markFiles("addup", {
        "addup.cgi": solution("addup.pl", [definition, `require '${helper}';`]),
        [helper]: `${definition}\r\n1;\r\n`,
      }),
    );
  });

  test.each([
    ["a redirect", 'print "Status: 303\\nLocation: http://www.example.edu/~jo/show.rb\\n\\n"'],
    ["a link", `print "Content-Type: text/html\\n\\nThanks. <a href='show.rb'>Back</a>"`],
  ])("one script may store, and lead to another by %s", async (_, onward) => {
    const show = book(
      ['cgi.request_method == "POST"', "false"],
      ['method="post"', 'method="post" action="post.rb"'],
    );
    expectLost(
      await markFiles("guestbook", { "post.rb": book().replace(/^print[^]*/m, onward), "show.rb": show }),
    );
  });

  test("the book may be a static page that the script writes", async () => {
    const script = book(
      [
        `print "Content-Type: text/html\\n\\n"`,
        `print "Location: book.html\\n\\n"\n$stdout = File.open("book.html", "w")`,
      ],
      ['method="post"', 'method="post" action="sign.rb"'],
    );
    expectLost(await markFiles("guestbook", { "sign.rb": script }));
  });

  test("a path in the student's own account is taken to mean the working copy", async () => {
    const marking = await markFiles("counter", {
      "counter.pl": solution("counter.pl", ["'hits.txt'", "'/home/jo-1996/data/hits.txt'"]),
    });
    expectLost(marking);
    expect(marking.notes.join()).toContain("/home/jo-1996/data/hits.txt");
  });

  test("a script may read /dev/stdin", async () => {
    expectLost(
      await markFiles("addup", { "addup.py": adder(["sys.stdin.read()", 'open("/dev/stdin").read()']) }),
    );
  });
});

describe("a form is sent as a browser sends it", () => {
  const phpBook = (form, condition) => String.raw`<?php
session_start();
$_SESSION["token"] ??= bin2hex(random_bytes(8));
$entries = json_decode(@file_get_contents("book.json") ?: "[]");
if (($_REQUEST["message"] ?? "") !== "" && ${condition}) {
  array_unshift($entries, $_REQUEST["name"] . ": " . $_REQUEST["message"]);
  file_put_contents("book.json", json_encode($entries));
}
?><form ${form}<input name=name><textarea name=message></textarea></form>
<?php foreach ($entries as $entry) echo "<p>", htmlspecialchars($entry);`;

  test.each([
    [
      "a token of the visitor's own session",
      `method=post><input type=hidden name=token value="<?= $_SESSION["token"] ?>">`,
      `$_POST["token"] === $_SESSION["token"]`,
    ],
    [
      "the button that signs",
      "method=post><input type=submit name=do value=Preview><input type=submit name=do value=Sign>",
      `$_POST["do"] === "Sign"`,
    ],
    [
      "a field that the assignment lacks",
      "method=post><input name=email>",
      `str_contains($_POST["email"], "@")`,
    ],
    ["a field that must stay empty", "method=post><input name=website>", `$_POST["website"] === ""`],
    [
      "its enctype",
      "method=post enctype=multipart/form-data>",
      `str_contains($_SERVER["CONTENT_TYPE"], "multipart")`,
    ],
    ["the query of its action", `method=post action="?do=sign">`, `$_GET["do"] === "sign"`],
    ["the method GET", "method=get>", `isset($_GET["message"])`],
  ])("with %s", async (_, form, condition) => {
    expectLost(await markFiles("guestbook", { "index.php": phpBook(form, condition) }));
  });

  test("a form that the page's own script sends is known by its ids", async () => {
    const script = adder([`    print(${FORM})`, "    pass"])
      .replaceAll("FirstNumber", "x")
      .replaceAll("SecondNumber", "y");
    const page = "<form><input id=x><input id=y></form><script>/* fetches cgi-bin/a.py */</script>";
    expectLost(await markFiles("addup", { "index.html": page, "cgi-bin/a.py": script }), "shows a form");
  });

  test("a menu of operations is set to adding", async () => {
    const menu = "<select name=op><option value=m>minus<option value=p>plus</select></form>";
    expectLost(
      await markFiles("addup", {
        "a.py": adder(["</form>", menu], ["try:", 'assert fields["op"] == "p"\ntry:']),
      }),
    );
  });

  test("fields with other names cost the form's check alone", async () => {
    const marking = await markFiles("addup", {
      "a.py": adder().replaceAll("FirstNumber", "x").replaceAll("SecondNumber", "y"),
    });
    expectLost(marking, "shows a form");
    expect(marking.notes).toContain("Took the form's field x for FirstNumber.");
  });
});

describe("one fault costs one check", () => {
  test("a book that keeps its newest two entries", async () => {
    expectLost(
      await markFiles("guestbook", {
        "a.rb": book(["JSON.generate(entries)", "JSON.generate(entries.first(2))"]),
      }),
      "every posted message",
    );
  });

  test("a book that is shown only in reply to a post", async () => {
    expectLost(
      await markFiles("guestbook", {
        "a.rb": book(["entries.each", 'cgi.request_method == "POST" and entries.each']),
      }),
      "every posted message",
    );
  });

  test("a book that requires a name loses an extra check", async () => {
    const { results } = await markFiles(
      "guestbook",
      { "a.rb": book(['cgi["message"] != ""', 'cgi["message"] != "" && cgi["name"] != ""']) },
      { core: false },
    );
    expectLost({ results: results.slice(0, 8) }, "without a name");
  });

  test("a book that sorts by the second loses none", async () => {
    const bySecond = book(
      ['cgi["message"]])', 'cgi["message"], Time.now.to_i])'],
      ["entries.each", "entries.sort_by { |e| [-e[2], e[1]] }.each"],
    );
    expectLost(await markFiles("guestbook", { "a.rb": bySecond }));
  });

  test.each([
    [
      "guestbook",
      { "a.rb": book(['File.exist?("book.json")', "true"]), "book.json": "[]" },
      "every posted message",
    ],
    [
      "counter",
      { "a.pl": solution("counter.pl", ["O_RDWR | O_CREAT", "O_RDWR"]), "hits.txt": "57\n" },
      "starts at 1",
    ],
  ])("a %s that needs the data file that came with it", async (name, files, check) => {
    const [{ failure }] = expectLost(await markFiles(name, files), check);
    expect(failure.hint).toContain("must not be needed");
  });

  test("a few chosen variables, which are still some of the work", async () => {
    const few = solution("environ.pl", ["sort keys %ENV", "qw(REQUEST_METHOD QUERY_STRING HTTP_USER_AGENT)"]);
    expectLost(await markFiles("environ", { "a.pl": few }), "lists the CGI", "sorted");
  });

  test("a page with no Content-Type", async () => {
    expectLost(
      await markFiles("addup", { "a.py": adder(["Content-Type: text/html", "Cache-Control: no-cache"]) }),
      "valid header",
    );
  });
});

describe("a crash is told from a warning", () => {
  const apology = 'print("<p>Please give two numbers.")';

  test("a warning and exit code 1 are no crash", async () => {
    expectLost(
      await markFiles("addup", {
        "a.py": adder(
          ["import os, sys", 'import os, sys, warnings\nwarnings.warn("old")'],
          [apology, `${apology}\n    sys.exit(1)`],
        ),
      }),
    );
  });

  test.each([
    ["in the log", "raise"],
    ["in the page", "import html, traceback; print(html.escape(traceback.format_exc()))"],
  ])("a traceback %s is one", async (_, instead) => {
    const [{ failure }] = expectLost(
      await markFiles("addup", { "a.py": adder([apology, instead]) }),
      "does not crash",
    );
    expect(failure.actual).toMatch(/a\.py", line 12.*ValueError/s);
  });

  test("a crash after a whole page is noted, and costs nothing", async () => {
    const marking = await markFiles("addup", { "a.py": adder(["sys.exit()", "sys.exot()"]) });
    expectLost(marking);
    expect(marking.notes.join()).toContain("exot");
  });
});

describe("a failure teaches", () => {
  test("a page of fixed numbers fails every sum", async () => {
    const fixed = (numbers) => `#!/bin/sh\nprintf 'Content-Type: text/html\\n\\n'\necho ${numbers} ${FORM}`;
    for (const numbers of ["767 442 -450 103.75", "$(awk 'BEGIN { while (n < 1000) print n++ }')"])
      expectLost(
        await markFiles("addup", { "a.cgi": fixed(numbers) }),
        "GET",
        "POST",
        "negative",
        "crash",
        "markup",
      );
  });

  test("the server's own order of variables is not sorted", async () => {
    expectLost(
      await markFiles("environ", { "a.sh": "#!/bin/sh\nprintf 'Content-Type: text/plain\\n\\n'\nenv" }),
      "sorted",
    );
  });

  test("the request is shown with the header that caused the failure", async () => {
    const [{ failure }] = expectLost(
      await markFiles("environ", {
        "a.pl": solution("environ.pl", ["escapeHTML($ENV{$name})", "$ENV{$name}"]),
      }),
      "markup",
    );
    expect(failure.request).toMatch(/^User-Agent: .*<xmark>/m);
  });

  test("a race that ends in a crash is blamed on the lock", async () => {
    const counter = `#!/usr/bin/python3
import os, time
count = int(open("n").read()) + 1 if os.path.exists("n") else 1
with open("n", "w") as file:
    time.sleep(0.05)
    file.write(str(count))
print("Content-Type: text/plain\\n\\n", count)`;
    const [{ failure }] = expectLost(await markFiles("counter", { "a.py": counter }), "No update is lost");
    expect(failure.hint).toContain("lock");
  });

  const typescript = (item) => `import { cgi, html, page, recordFile } from "cgi-helper";

export default cgi(async (request) => {
  const book = recordFile("chatfile");
  const [name, message] = [request.form.get("name") ?? "", request.form.get("message")];
  if (message) await book.add({ name, message });
  const items = book.read(0, 20).records.map((entry) => ${item});
  return page("Book", html\`<form method="post"><input name="name"><textarea name="message"></textarea></form>\${items}\`);
});`;

  test("a forgotten html tag is named", async () => {
    const item = '`<p><b>${entry.get("name")}</b> ${entry.get("message")}</p>`';
    expectLost(await markFiles("guestbook", { "guestbook.ts": typescript(`html${item}`) }));
    const [{ failure }] = expectLost(
      await markFiles("guestbook", { "guestbook.ts": typescript(item) }),
      "every posted message",
    );
    expect(failure.hint).toContain("html tag");
  });

  test("a crash in TypeScript is placed in the student's own file", async () => {
    const { results } = await markFiles("guestbook", { "src/book.ts": typescript("entry.missing.name") });
    expect(results[2].failure.actual).toContain("src/book.ts:7:");
    expect(results[2].failure.actual).not.toMatch(/\.cgi:\d/);
  });

  test("so is one in a script that was given its #! line", async () => {
    const { results } = await markFiles("environ", { "a.py": "import os\nos.nothing()\n" });
    expect(results[0].failure.actual).toContain('a.py", line 2');
  });
});
