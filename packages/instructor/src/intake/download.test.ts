import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { listFiles } from "@cgi-lab/cli/internal/base/files.ts";
import { givenFor } from "../grade/given.ts";
import { openDownload } from "./download.ts";
import { layOut } from "./lay-out.ts";
import { findApp } from "@cgi-lab/cli/internal/base/lab.ts";
import {
  asFolder,
  asZip,
  below,
  downloadOf,
  renamedIn,
  SYSTEM_NAMES,
  zipOf,
} from "../../../../tests/support/downloads.ts";
import { run, scratch, writeScript } from "../../../../tests/support/programs.ts";

const given = await givenFor(findApp("addup"));
const open = (path) => openDownload(path, () => false);

/** Each student's files as they would be checked, or why they would not be. */
async function taken(input) {
  const download = await open(typeof input === "string" ? input : await asZip(input));
  const students = {};
  for (const handIn of download.handIns) {
    students[handIn.student] =
      handIn.notMarked ??
      (await layOut(handIn, given).then(
        ({ folder, unopened, remove }) => {
          const files = listFiles(folder).map((path) => [path, readFileSync(join(folder, path), "utf8")]);
          remove();
          return unopened[0] ?? Object.fromEntries(files);
        },
        (error) => error.message,
      ));
  }
  download.close();
  return students;
}

async function tarOf(folder, flags = "-czf") {
  const archive = join(scratch(), "archive");
  await run("tar", [flags, archive, "-C", folder, "."]);
  return readFileSync(archive);
}

describe.each([
  ["zip", asZip],
  ["folder", asFolder],
])("a download as a %s", (_, pack) => {
  const students = [
    { first: "Zoë", last: "van Dam-Ruiz", login: "z_van-dam", id: 11, files: { "my_add-up.py": "z" } },
    { first: "Jo", last: "Li", login: "jli", id: 12, files: { "a.py": "1", "lib/b.py": "2" } },
    { first: "Jo", last: "Li", login: "jli2", id: 13, files: { "a.py": "3" } },
  ];
  const NAMES = {
    Canvas: ["vandamruizzoë", "lijo (12)", "lijo (13)"],
    Moodle: ["Zoë van Dam-Ruiz", "Jo Li (12)", "Jo Li (13)"],
    Blackboard: ["Zoë van Dam-Ruiz", "Jo Li (jli)", "Jo Li (jli2)"],
    Brightspace: ["Zoë van Dam-Ruiz", "Jo Li (12)", "Jo Li (13)"],
    "Classroom 50": ["Zoë van Dam-Ruiz", "Jo Li (jli)", "Jo Li (jli2)"],
    "GitHub Classroom": ["z_van-dam", "jli", "jli2"],
    Gradescope: ["Zoë van Dam-Ruiz", "Jo Li (0012)", "Jo Li (0013)"],
  };

  test.each(SYSTEM_NAMES)(
    "from %s gives each student their name and files, also repacked on a Mac",
    async (system) => {
      const files = await downloadOf(system, students);
      const expected = Object.fromEntries(NAMES[system].map((name, n) => [name, students[n].files]));
      expect(await taken(await pack(files))).toEqual(expected);

      const decomposed = Object.entries(files).map(([path, content]) => [
        `week 1/${path.normalize("NFD")}`,
        content,
      ]);
      const repacked = await pack({ ...Object.fromEntries(decomposed), "__MACOSX/._a": "", ".DS_Store": "" });
      expect(await taken(repacked)).toEqual(expected);
      expect(await open(repacked)).toMatchObject({ kind: `a ${system} download`, strays: [] });
    },
  );

  test.each([
    [
      "in a wrapping folder",
      { "class/ada/a.py": "1", "class/bob/a.py": "1", "class/list.csv": "" },
      ["ada", "bob", "list.csv"],
    ],
    ["with one student", { "ada/a.py": "1" }, ["ada"]],
    ["with one student who has only folders", { "ada/cgi-bin/a.py": "1", "ada/pages/a.html": "" }, ["ada"]],
    ["with one student who has an archive", { "ada/a.zip": "" }, ["ada"]],
    [
      "with numbered names",
      { "student-1/a.py": "", "student-2/a.py": "", "x_1_2_y/a.py": "" },
      ["student-1", "student-2", "x_1_2_y"],
    ],
  ])("of plain folders %s", async (_, files, names) => {
    expect(Object.keys(await taken(await pack(files))).sort()).toEqual(names);
  });
});

test("a lone folder in a lone folder is the student's on disk, and a wrapped class of one in a zip", async () => {
  const files = { "outer/inner/a.py": "1" };
  expect(await taken(asFolder(files))).toEqual({ outer: { "inner/a.py": "1" } });
  expect(await taken(files)).toEqual({ inner: { "a.py": "1" } });
});

test("a wrapped class with a loose file is a class, and a program with folders is one student's", async () => {
  const wrapped = below("week 1/", { "ada/a.py": "1", "bo/a.py": "2", "cy/a.py": "3", "roster.json": "" });
  expect(Object.keys(await taken(wrapped))).toEqual(["ada", "bo", "cy", "roster.json"]);
  const own = below("ada/", { "a.py": "1", "img/a.svg": "", "parts/b.py": "", "fonts/a.ttf": "" });
  expect(Object.keys(await taken(own))).toEqual(["ada"]);
});

describe("the systems' own ways", () => {
  test("Canvas: LATE, anonymous ids, and names with underscores and numbers", async () => {
    const { handIns } = await open(
      await asZip({
        "de_la_cruzana_LATE_5_70_lab_2_3_a.py": "",
        "LATE_anon_x7Kq2_71_a.py": "",
        "anon_12345_72_a.py": "",
      }),
    );
    expect(handIns.map(({ student, id, late, files }) => [student, id.system, late, files[0].path])).toEqual([
      ["de_la_cruzana", "Canvas", true, "lab_2_3_a.py"],
      ["anon_x7Kq2", "anonymous Canvas", true, "a.py"],
      ["anon_12345", "anonymous Canvas", false, "a.py"],
    ]);
  });

  test.each([
    [
      { "1_addup-2.ts": 'import "./sum.ts"', "2_sum-1.ts": "" },
      { "addup.ts": 'import "./sum.ts"', "sum.ts": "" },
    ],
    [
      { "1_Makefile-1": "", "2_lab-2025.c": "" },
      { Makefile: "", "lab-2025.c": "" },
    ],
    [
      { "1_a.pl": "require 'lib-1.pl'", "2_lib-1.pl": "" },
      { "a.pl": "require 'lib-1.pl'", "lib-1.pl": "" },
    ],
    [
      { "1_page-1.html": "", "2_page-2.html": "" },
      { "page-1.html": "", "page-2.html": "" },
    ],
    [{ "10_a-1.py": "new", "9_a.py": "old" }, { "a.py": "new" }],
    [{ "1_lib-7.pl": "old", "2_lib-0b9e4c1a-7f3d-4e2b-9a6c-5d8f1e2a3b4c.pl": "new" }, { "lib.pl": "new" }],
  ])("Canvas: the numbers in %j", async (files, expected) => {
    expect(await taken(below("lijo_5_", files))).toEqual({ lijo: expected });
  });

  test("typed text and links are for a person", async () => {
    expect(
      await taken({ "a_1_text.html": "", "b_2_link.html": '<a href="http://127.0.0.1/?a&amp;b">' }),
    ).toEqual({
      a: expect.stringContaining("Text was typed in"),
      b: expect.stringContaining("A link was handed in: http://127.0.0.1/?a&b."),
    });
  });

  test("Moodle: flat names, online text and blind marking", async () => {
    expect(
      await taken({
        "Ada King_1_assignsubmission_file_add_up.py": "1",
        "Ada King_1_assignsubmission_onlinetext_onlinetext.html": "Hello",
        "Participant_2_assignsubmission_file_/a.py": "2",
        "Participant_3_assignsubmission_onlinetext/onlinetext.html": "",
      }),
    ).toEqual({
      "Ada King": { "add_up.py": "1" },
      "Participant (2)": { "a.py": "2" },
      "Participant (3)": expect.stringContaining("Text was typed in"),
    });
  });

  test("Blackboard: the latest attempt with files, under the student's own file names", async () => {
    const latest = "Lab_1_a_king_Versuch_2025-10-11-09-00-00";
    expect(
      await taken({
        "Lab_1_a_king_Versuch_2025-10-09-23-00-00_old.py": "old",
        [`${latest}_my20sum.py`]: "new",
        [`${latest}.txt`]: `Name: Ada King (a_king)\r\nFiles:\r\n\tOriginal filename: my sum.py\r\n\tFilename: ${latest}_my20sum.py\r\n`,
        "Lab_1_a_king_Versuch_2025-10-12-09-00-00.txt": "Name: Ada King (a_king)\nComments: Sorry!",
        "Lab_1_b_li_Versuch_2025-10-09-23-00-00_a.py": "no details",
      }),
    ).toEqual({ "Ada King": { "my sum.py": "new" }, b_li: { "a.py": "no details" } });
  });

  test.each([
    ["Oct 9, 2025 1159 PM", "Oct 10, 2025 1201 AM"],
    ["Oct 10, 2025 1205 AM", "Oct 10, 2025 922 AM"],
    ["Oct 10, 2025 1159 AM", "Oct 10, 2025 1200 PM"],
    ["Sep 30, 2025 922 PM", "Oct 1, 2025 100 AM"],
    ["31 December 2025 2122", "1 January 2026 0905"],
  ])("Brightspace: %s is before %s", async (before, after) => {
    expect(
      await taken({
        [`1-5 - Ann - Marie - ${after}/new.py`]: "",
        [`1-5 - Ann - Marie - ${before}/old.py`]: "",
        [`2-5 - Bo - ${before} - old.py`]: "",
        [`2-5 - Bo - ${after} - a - b.py`]: "",
      }),
    ).toEqual({ "Ann - Marie": { "new.py": "" }, Bo: { "a - b.py": "" } });
  });

  test("Brightspace: dates that cannot be put in order are not guessed at", async () => {
    const files = { "1-5 - Bo - 3 août 2025 922/a.py": "", "1-5 - Bo - 2 juin 2025 922/a.py": "" };
    expect((await taken(files)).Bo).toContain("not clear which attempt");
  });

  test("Gradescope: each of a group is a student, and a folder without metadata keeps its name", async () => {
    const metadata =
      "---\nsubmission_1:\n  :submitters:\n  - :name: !binary Wm/Dqw==\n    :sid:\n  - :name: Bo\n  :created_at: 2025-10-10 10:22:05.1 Z\n";
    const files = { "submission_1/a.py": "1", "submission_2/a.py": "2", "submission_metadata.yml": metadata };
    expect((await open(asFolder(files))).handIns[0].handedInAt).toBe("2025-10-10T10:22:05.100Z");
    expect(await taken(files)).toEqual({
      Zoë: { "a.py": "1" },
      Bo: { "a.py": "1" },
      submission_2: { "a.py": "2" },
    });
  });

  test.each([
    ["Blackboard", (day, name) => `Lab_ak_attempt_2025-10-${day}-09-00-00_${name}`],
    ["Brightspace", (day, name) => `1-5 - Ada - Oct ${day}, 2025 900 AM/${name}`],
  ])("%s: an attempt without a program is passed over, with a doubt", async (_, pathOf) => {
    const { handIns } = await open(await asZip({ [pathOf(10, "a.py")]: "", [pathOf(11, "README")]: "" }));
    expect(handIns).toMatchObject([
      {
        files: [{ path: "a.py" }],
        doubts: [expect.stringContaining("only README")],
        handedInAt: expect.stringMatching(/^2025-10-10T09:00:00[.0]*$/),
      },
    ]);
  });

  test("Classroom 50: lateness is the newest submission's, and a teammate shares the clone", async () => {
    const scores =
      "username,first_name,last_name,datetime,review_url,late\nAda,A,K,2026-05-02T09:00:00Z,u2,true\nAda,A,K,2026-05-01T09:00:00Z,u1,false\nbo,,,,u2,true\ncy,,,,,\n";
    const { handIns } = await open(
      await asZip({ "scores.csv": scores, "cs-lab-ada/a.py": "", "cs-lab-ada/result.json": "" }),
    );
    expect(handIns).toMatchObject([
      { student: "A K", late: true, handedInAt: "2026-05-02T09:00:00Z", files: [{ path: "a.py" }] },
      { student: "bo", files: [{ path: "a.py" }] },
    ]);
  });

  test.each([
    ["NFD", "NFC"],
    ["NFC", "NFD"],
  ])("a file stored as %s is found by a program that spells it as %s", async (stored, used) => {
    const program = `require "./${"données.pl".normalize(used)}"`;
    const files = { "ada/a.pl": program, [`ada/${"données.pl".normalize(stored)}`]: "1" };
    for (const input of [files, asFolder(files)])
      expect((await taken(input)).ada).toEqual({ "a.pl": program, ["données.pl".normalize(used)]: "1" });
  });

  test("a file with one wrong bit is not marked", async () => {
    const zip = await zipOf({ "ada/a.py": "print(1)", "bo/a.py": "2" });
    zip[zip.indexOf("ada/a.py") + zip.readUInt16LE(28) + 10] ^= 1;
    expect(await taken(writeScript(join(scratch(), "a.zip"), zip))).toEqual({
      ada: expect.stringContaining("damaged"),
      bo: { "a.py": "2" },
    });
  });

  test("a folder that the teacher adds is a student, and a loose file is named", async () => {
    const download = await open(asFolder({ "lijo_5_1_a.py": "", "by mail/a.py": "", "rubric.pdf": "" }));
    expect([download.handIns.map(({ student }) => student), download.strays]).toEqual([
      ["lijo", "by mail"],
      ["rubric.pdf"],
    ]);
  });

  test("names in the DOS code page, and with backslashes, as Windows zips them", async () => {
    const zip = renamedIn(await zipOf({ "ZoX/a.py": "1", "bob/a.py": "2" }), "ZoX/", "Zo\x89\\");
    expect(await taken(writeScript(join(scratch(), "a.zip"), zip))).toEqual({
      Zoë: { "a.py": "1" },
      bob: { "a.py": "2" },
    });
  });

  test("a download that was cut short says so", async () => {
    const zip = (await zipOf({ "ada/a.py": "1" })).subarray(0, 60);
    await expect(open(writeScript(join(scratch(), "a.zip"), zip))).rejects.toThrow("Download it again");
  });
});

describe("archives inside", () => {
  test("are unpacked, whatever their kind, without what tools left in them", async () => {
    const work = {
      "lab/a.py": "1",
      "lab/node_modules/x/i.js": "",
      "lab/env/pyvenv.cfg": "",
      "lab/env/bin/pip": "",
    };
    const linked = asFolder({ "a.py": "1" });
    symlinkSync("a.py", join(linked, "b.py"));
    expect(
      await taken({
        "zip.zip": await zipOf({ ...work, "__MACOSX/lab/._a.py": "" }),
        "tgz/work.tar.gz": await tarOf(asFolder(work)),
        "misnamed/work.zip": await tarOf(asFolder(work), "-cf"),
        "nested/outer.ZIP": await zipOf({ "inner.zip": await zipOf(work) }),
        "both/a.py": "1",
        "both/backup.zip": await zipOf({ "a.py": "old" }),
        "linked/a.tgz": await tarOf(linked),
        "two/v1.zip": await zipOf({ "a.py": "1" }),
        "two/v2.zip": await zipOf({ "a.py": "2" }),
      }),
    ).toEqual({
      ...Object.fromEntries(
        ["zip", "tgz", "misnamed", "nested", "both"].map((name) => [name, { "a.py": "1" }]),
      ),
      linked: { "a.py": "1", "b.py": "1" },
      two: { "v1/a.py": "1", "v2/a.py": "2" },
    });
  });

  test("are refused for their own student alone", async () => {
    const small = await zipOf({ "xx/xx/a.py": "1234" });
    const declaring = (size) => {
      const zip = Buffer.from(small);
      zip.writeUInt32LE(size, zip.indexOf("PK\x01\x02") + 24);
      return zip;
    };
    let deep = small;
    for (let depth = 0; depth < 5; depth++) deep = await zipOf({ "a.zip": deep });
    const zip = await zipOf({
      "good/a.py": "1",
      "outer/xy/good/a.py": "2",
      "yy/stray": "",
      "up/a.zip": renamedIn(small, "xx/xx/", "../../"),
      "backslash/a.zip": renamedIn(small, "xx/xx/", "..\\..\\"),
      "absolute/a.zip": renamedIn(small, "xx/xx/", "/x/xx/"),
      "link/a.zip": await zipOf({ "a.py": "../good/a.py" }, { "a.py": 0o120777 }),
      "large/a.zip": declaring(2 ** 30),
      "lying/a.zip": declaring(1),
      "inflating/a.tgz": Buffer.concat(Array(257).fill(gzipSync(Buffer.alloc(2 ** 20)))),
      "deep/a.zip": deep,
      "rar/a.rar": "Rar!",
    });
    const path = writeScript(
      join(scratch(), "a.zip"),
      renamedIn(renamedIn(zip, "outer/xy/", "outer/../"), "yy/stray", "../stray"),
    );
    const saying = (text) => expect.stringContaining(text);
    expect(await taken(path)).toEqual({
      good: { "a.py": "1" },
      outer: saying("Refused: the path ../good/a.py leads out"),
      up: saying("Refused: in a.zip, the path ../../a.py leads out"),
      backslash: saying("leads out"),
      absolute: saying("leads out"),
      link: saying("the link a.py leads out"),
      large: saying("larger than 64 MiB"),
      lying: saying("a.zip could not be unpacked"),
      inflating: saying("more than 256 MiB"),
      deep: saying("more than 4 deep"),
      rar: saying("a.rar could not be unpacked"),
    });
    expect((await open(path)).strays).toEqual(["../stray"]);
  });
});

describe("a whole project", () => {
  const { starter } = given;
  const handout = {
    "package.json": "{}",
    "vitest.config.js": "",
    "packages/cgi-helper/src/index.ts": "",
    "public_html/race.js": "",
    "public_html/cgi-bin/addup.cgi": "#!/usr/bin/env node\n// Built by cgi-lab",
    "apps/addup/checks.ts": "export default []",
    "apps/addup/src/main.ts": starter,
    "apps/dice/src/main.ts": "last week's work",
  };
  const clone = {
    ...handout,
    ...below("apps/addup/", Object.fromEntries(given.solution)),
    "tests/assignments/solutions/addup.pl": "#!/usr/bin/perl",
  };

  test.each([
    ["a handout, solved", { ...handout, "apps/addup/src/main.ts": "mine" }, { "src/main.ts": "mine" }],
    [
      "a handout whose program imports from elsewhere in it",
      {
        ...handout,
        "apps/addup/src/main.ts": 'import { a } from "../../../lib/a.js";',
        "lib/a.ts": "export * from '../apps/dice/src/b';",
        "lib/unused.ts": "",
        "apps/dice/src/b.ts": 'import "../../../lib/a.ts";',
      },
      {
        "apps/addup/src/main.ts": expect.any(String),
        "apps/dice/src/b.ts": expect.any(String),
        "lib/a.ts": expect.any(String),
      },
    ],
    ["a handout, untouched", handout, { "src/main.ts": starter }],
    ["a handout, solved in Python", { ...handout, "apps/addup/sum.py": "mine" }, { "sum.py": "mine" }],
    [
      "a handout, solved at its top",
      { ...handout, "addup.py": "mine" },
      { "addup.py": "mine", "package.json": "{}" },
    ],
    [
      "a clone with a starter's folder",
      { ...clone, "my-addup/addup.ts": "mine", "my-dice/dice.ts": "x" },
      { "addup.ts": "mine" },
    ],
    [
      "a clone with a folder of any name",
      { ...clone, "lab1/sum.pl": "mine", "my-dice/dice.ts": "x" },
      { "sum.pl": "mine" },
    ],
    ["a clone with a new app", { ...clone, "apps/my-addup/src/main.ts": "mine" }, { "src/main.ts": "mine" }],
    [
      "a clone with the solution rewritten",
      { ...clone, "apps/addup/src/main.ts": "mine", "my-addup/addup.ts": starter },
      expect.objectContaining({ "src/main.ts": "mine" }),
    ],
    ["a clone, untouched", clone, expect.stringContaining("the course's own solution")],
    [
      "a clone with two folders",
      { ...clone, "addup1/a.py": "1", "addup2/a.py": "2" },
      expect.stringContaining("addup1/ or addup2/"),
    ],
  ])("%s", async (_, files, expected) => {
    expect(await taken({ ...below("ada/", files), ...below("bob/cgi-lab-main/", files) })).toEqual({
      ada: expected,
      bob: expected,
    });
  });

  test("a second program for the assignment is named, since the teacher may prefer it", async () => {
    const files = { ...handout, "apps/addup/src/main.ts": "given up", "python/addup.py": "mine" };
    const { handIns } = await open(asFolder(below("ada/", files)));
    const { notes, remove } = await layOut(handIns[0], given);
    remove();
    expect(notes).toEqual([
      "Took apps/addup/ as the work, and left the rest of the project aside.",
      "A program in python/ was not marked.",
    ]);
  });
});

describe("a list of URLs", () => {
  const [a, b] = ["http://127.0.0.1/~ada/a.cgi?x=1", "https://127.0.0.1/b.cgi"];
  const read = async (content) => {
    const { handIns } = await open(writeScript(join(scratch(), "urls.csv"), content));
    return handIns.map(({ student, url, notMarked }) => [student, notMarked ?? url]);
  };

  test.each([
    ["without headings", `Zoë King,${a}\nBo Li,${b}\n`],
    ["with the URL first", `Link;Student\r\n${a};Zoë King\r\n;\r\n ${b} ; Bo Li\r\n`],
    [
      "from a form",
      `Timestamp,Email,First name,Last name,Your URL\n1/2,z@x,Zoë,King,${a}\n1/2,b@x,Bo,Li,${b}`,
    ],
    ["under a title", `Week 1,\n\nstudent,url\nZoë King,${a}\nBo Li,${b}\n`],
    [
      "in UTF-16, with tabs",
      Buffer.from(`\ufeffstudent\turl\r\nZoë King\t${a}\r\nBo Li\t${b}\r\n`, "utf16le"),
    ],
  ])("%s", async (_, content) => {
    expect(await read(content)).toEqual([
      ["Zoë King", a],
      ["Bo Li", b],
    ]);
  });

  test("a first student without a URL is no heading, and names in an unknown encoding are not guessed at", async () => {
    expect((await read(`Al,not yet\nBo,${b}`)).map(([student]) => student)).toEqual(["Al", "Bo"]);
    await expect(read(Buffer.from(`\xc8\xe2\xe0\xed,${b}`, "latin1"))).rejects.toThrow("CSV UTF-8");
  });

  test("a URL that is missing or wrong is for a person", async () => {
    expect(await read(`Al,example.test/a.cgi\nBo,${b}\nCy,\n`)).toEqual([
      ["Al", expect.stringContaining("is no URL")],
      ["Bo", b],
      ["Cy", expect.stringContaining("No URL")],
    ]);
  });
});
