import { parseShebang } from "../run/host/interpreter.ts";
import { languageOf, languageOfCommand } from "../run/host/languages.ts";
import type { Submission } from "./submission/submission.ts";

const [HELPER, BY_HAND] = ["with the helper", "by hand"];
/** An import of `cgi`, or the helper's code in a built executable. */
const USES_HELPER =
  /(\bcgi\b[^{}]*\}|\* as \w+)\s*(from|=\s*require\()\s*["']cgi-helper|\/\/ .*cgi-helper\/src\/app\.ts/;

/** How a program is written, in the words of `Marking.way`. */
export function wayOf({ source, code }: Pick<Submission, "source" | "code">): string | undefined {
  const language = languageOfCommand(parseShebang(code)?.command ?? "") ?? languageOf(source, code);
  if (source.endsWith(".ts") || language?.name === "JavaScript")
    return USES_HELPER.test(code) ? HELPER : BY_HAND;
  return language && `in ${language.name}`;
}

/** What does each task, for each way of writing a program. `other` is true in any language. */
const TOOLS = {
  "read a field sent by GET": {
    [HELPER]: 'request.fields.get("NAME")',
    [BY_HAND]: 'new URLSearchParams(process.env.QUERY_STRING).get("NAME")',
    "in Perl": 'param("NAME") of CGI.pm, or split and decode $ENV{QUERY_STRING}',
    "in Python": 'urllib.parse.parse_qs(os.environ["QUERY_STRING"])',
    "in PHP": '$_GET["NAME"]',
    "in C": 'getenv("QUERY_STRING"), split at & and =, then decoded',
    other: "the variable QUERY_STRING, split at & and =, then decoded",
  },
  "read a field sent by POST": {
    [HELPER]: 'request.fields.get("NAME")',
    [BY_HAND]: 'new URLSearchParams(readFileSync(0, "utf8")).get("NAME")',
    "in Perl": 'param("NAME") of CGI.pm, or read(STDIN, $body, $ENV{CONTENT_LENGTH})',
    "in Python": 'urllib.parse.parse_qs(sys.stdin.read(int(os.environ["CONTENT_LENGTH"])))',
    "in PHP": '$_POST["NAME"]',
    "in C": "fread for CONTENT_LENGTH bytes of stdin",
    other: "the first CONTENT_LENGTH bytes of standard input",
  },
  "read all values of a field": {
    [HELPER]: 'request.fields.getAll("NAME")',
    [BY_HAND]: 'getAll("NAME") of URLSearchParams',
    "in Perl": 'multi_param("NAME") of CGI.pm',
    "in Python": "the whole list that urllib.parse.parse_qs gives",
    "in PHP": 'name="NAME[]" in the form, which makes $_POST["NAME"] an array',
    other: "every pair that has its name",
  },
  "escape text": {
    [HELPER]: "the html`…` tag, and not unsafeHtml",
    [BY_HAND]: "replaceAll, to turn & < > \" ' into &amp; &lt; &gt; &quot; &#39;",
    "in Perl": "escapeHTML of CGI.pm",
    "in Python": "html.escape",
    "in PHP": "htmlspecialchars",
    "in Ruby": "CGI.escapeHTML",
    other: "&amp; &lt; &gt; &quot; &#39; in place of & < > \" '",
  },
  "add to a file": {
    [HELPER]: "append of a lineLog, or add of a recordFile",
    [BY_HAND]: "appendFileSync",
    "in Perl": 'open with ">>"',
    "in Python": 'open(path, "a")',
    "in PHP": "file_put_contents with FILE_APPEND",
    "in C": 'fopen(path, "a")',
    other: "the mode that appends, and not the one that overwrites",
  },
  "lock a file": {
    [HELPER]: "updateDataFile, which holds the lock from reading to writing",
    [BY_HAND]: "lock(path) of proper-lockfile",
    "in Perl": "flock($file, LOCK_EX)",
    "in Python": "fcntl.flock(file, fcntl.LOCK_EX)",
    "in PHP": "flock($file, LOCK_EX)",
    "in Ruby": "file.flock(File::LOCK_EX)",
    "in C": "flock(fileno(file), LOCK_EX)",
    "in Tcl": "open with {WRONLY CREAT EXCL} on a lock file, until it succeeds",
    other: "flock, or mkdir of a lock folder until it succeeds",
  },
  "keep a session": {
    [HELPER]: "startSession",
    [BY_HAND]: "a Set-Cookie header with an id from crypto.randomUUID(), and process.env.HTTP_COOKIE",
    "in Python": "a Set-Cookie header with an id from secrets.token_hex(), and HTTP_COOKIE",
    "in PHP": "session_start()",
    other: "a Set-Cookie header with a random id, and the variable HTTP_COOKIE",
  },
  "hash a password": {
    [HELPER]: "hashPassword",
    [BY_HAND]: "crypto.scryptSync with a random salt",
    "in Python": "hashlib.scrypt with a random salt",
    "in PHP": "password_hash",
    other: "crypt, scrypt or bcrypt, with a random salt",
  },
};

/** A task that `visitor.howTo` has a hint for. */
export type Task = keyof typeof TOOLS;

export function howTo(task: Task, way = ""): string {
  const tools: Record<string, string | undefined> = TOOLS[task];
  return `To ${task}, use ${tools[way.replace("C++", "C")] ?? TOOLS[task].other}.`;
}
