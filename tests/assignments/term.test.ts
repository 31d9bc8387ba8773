import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { listFiles } from "../../packages/cgi-lab/src/base/files.ts";
import { cgiLab, copyOfProject } from "../support/command.ts";
import { asZip, downloadOf, SYSTEM_NAMES } from "../support/downloads.ts";
import { scratch, writeScript } from "../support/programs.ts";

const SOLVED = `import { cgi, html, page } from "cgi-helper";

export default cgi((request) => {
  const first = request.fields.get("FirstNumber");
  const second = request.fields.get("SecondNumber");
  if (first === undefined || second === undefined) {
    const boxes = ["FirstNumber", "SecondNumber"].map((name) => html\`<input name="\${name}">\`);
    return page("Adder", html\`<form method="post">\${boxes}<button>Add</button></form>\`);
  }
  const numbers = [first, second].map(Number);
  if (numbers.some(Number.isNaN)) return page("Adder", html\`<p>Please give me two numbers.</p>\`);
  let total = 0;
  for (const number of numbers) total += number;
  return page("Adder", html\`<p>That makes \${Number(total.toFixed(8))}.</p>\`);
});
`;
const COPIED = `// All my own work\n${SOLVED.replaceAll("total", "sum").replaceAll("first", "a").replaceAll("\n  ", "\n\t")}`;

const HIDDEN_CHECKS = `import { core } from "@cgi-lab/cli/checks";

export default [
  core("It adds zero.", async (visitor) => {
    const page = await visitor.get({ FirstNumber: "417", SecondNumber: "0" });
    page.expect(page.numbers.includes(417), "the sum 417", "Zero is a number too.");
  }),
];
`;

const canvasBook = (ada, bo, cy) => `Student,ID,SIS User ID,SIS Login ID,Section,Lab 1: addup (8)
    Points Possible,,,,,80.00
"King, Ada",1,001,aking,A,${ada}
"Müller, Bo",2,002,bmueller,A,${bo}
"Ng, Cy",3,003,cng,A,${cy}
"Away, Di",4,004,daway,A,
`;
const moodleBook = (ada, bo, cy) => `Identifier,Full name,Email address,Status,Grade,Maximum Grade
Participant 1,Ada King,aking@example.edu,Submitted,${ada},80.00
Participant 2,Bo Müller,bmueller@example.edu,Submitted,${bo},80.00
Participant 3,Cy Ng,cng@example.edu,Submitted,${cy},80.00
Participant 4,Di Away,daway@example.edu,No submission,,80.00
`;

let root, students;
beforeAll(async () => {
  root = copyOfProject();
  writeScript(join(root, "apps/addup/hidden-checks.ts"), HIDDEN_CHECKS);
  const folder = join(scratch(), "course");
  expect(await cgiLab(["handout", "addup", "--to", folder], { root })).toMatchObject({ code: 0 });
  const project = Object.fromEntries(
    listFiles(folder).map((path) => [path, readFileSync(join(folder, path))]),
  );
  students = [
    {
      first: "Ada",
      last: "King",
      login: "aking",
      id: 1,
      files: { ...project, "apps/addup/src/main.ts": SOLVED },
    },
    { first: "Bo", last: "Müller", login: "bmueller", id: 2, files: { "addup.ts": COPIED } },
    // Checks that are handed in must not count.
    {
      first: "Cy",
      last: "Ng",
      login: "cng",
      id: 3,
      files: { ...project, "apps/addup/checks.ts": "export default [];" },
    },
  ];
});

/** Collects the work as the system would, and grades it. */
async function gradeFrom(system, handedIn, book) {
  const out = scratch();
  const download = await asZip(await downloadOf(system, handedIn));
  const exported = writeScript(join(out, "export.csv"), book("", "", ""));
  const flags = ["--core", "--gradebook", exported, "--format", "json,html,feedback", "--out", out];
  const { code, stdout, stderr } = await cgiLab(["grade", "addup", download, ...flags], { root });
  expect([code, stderr]).toEqual([0, expect.stringContaining(`as a ${system} download`)]);
  return { out, stdout, read: (name) => readFileSync(join(out, name), "utf8") };
}

test("a term with Canvas: hand out, solve, collect, grade, and return marks and feedback", async () => {
  const { out, stdout, read } = await gradeFrom("Canvas", students, canvasBook);
  expect(read("addup-gradebook.csv")).toBe(canvasBook(80, 80, 10));
  expect(stdout).toMatch(/no submission:\n {2}Away, Di\n$/);

  const [ada, bo, cy] = JSON.parse(read("addup-grades.json")).students;
  expect(ada.results.at(-1)).toMatchObject({ sentence: "It adds zero.", hidden: true, status: "passed" });
  expect(ada.remarks).toContain("Alike: müllerbo");
  expect(bo.remarks).toContain("Alike: kingada");
  expect(cy.remarks).not.toMatch(/alike|solution/i);
  expect(read("addup-grades.html")).toMatch(/class="pair">.*<mark>\s*let total = 0;.*<mark>\s*let sum = 0;/s);

  const pages = readdirSync(join(out, "addup-feedback")).map((name) => read(`addup-feedback/${name}`));
  const names = ["kingada", "müllerbo", "ngcy"];
  expect(pages.map((page) => names.filter((name) => page.includes(name)))).toEqual(
    names.map((name) => [name]),
  );
  const replays = read("addup-feedback/ngcy.html")
    .match(/--replay .*/g)
    .join();
  expect([replays.includes("sent by GET"), replays.includes("adds zero")]).toEqual([true, false]);
}, 180_000);

test.each(SYSTEM_NAMES.filter((system) => system !== "Canvas"))(
  "the same solved handout, through %s",
  async (system) => {
    const book = system === "Moodle" ? moodleBook : canvasBook;
    const { read } = await gradeFrom(system, students.slice(0, 1), book);
    expect(read("addup-gradebook.csv")).toBe(book(80, "", ""));
  },
);
