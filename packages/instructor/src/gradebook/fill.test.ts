import { isUtf8 } from "node:buffer";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { finalMark } from "../marks/final-mark.ts";
import { fillGradebook, readGradebook } from "./fill.ts";
import { scratch, writeScript } from "../../../../tests/support/programs.ts";

/** A student with so many of 8 points. */
function graded(student, score, more = {}) {
  const results = [
    { tier: "core", status: "passed", weight: score },
    { tier: "extra", status: "failed", weight: 8 - score },
  ];
  const found = { student, aliases: [student], results, ...more };
  return { ...found, mark: finalMark(found) };
}
const withId = (system, value) => ({ id: { system, value } });

function fill(content, students, column, options) {
  const path = writeScript(join(scratch(), "book.csv"), content);
  const { bytes, summary } = fillGradebook(readGradebook(path, "addup", column), students, options);
  return { text: bytes.toString(isUtf8(bytes) ? "utf8" : "latin1"), summary };
}

describe("Canvas", () => {
  const book = (
    [a, b, c, d] = ["", "", "", ""],
  ) => `Student,ID,SIS User ID,SIS Login ID,Section,Dice (7),Lab 1: Add-up (8),Final Score
,,,,,Manual Posting,Manual Posting,
    Points Possible,,,,,5.00,10.00,(read only)
"Šimek, Zoë",11,0071,zs@example.edu,"=A ""1""",4.50,${a},90.00
"Li, Jo",12,0072,jli,A,EX,${b},
"Li, Jo",13,0073,jli2,A,,${c},
"King, Ada",14,0074,ak,A,,${d},
"Student, Test",99,,${"ab12".repeat(10)},A,,,
`;
  const students = [
    graded("šimekzoë", 8, withId("Canvas", "11")),
    graded("lijo (13)", 3, withId("Canvas", "13")),
    graded("kingada", 0, { ...withId("Canvas", "14"), notMarked: "Install Ruby." }),
    graded("lijo (77)", 8, withId("Canvas", "77")),
  ];
  const filled = book(["10", "", "3.75", ""]);

  test("marks are scaled, no other byte changes, and whoever is on one side only is listed", () => {
    expect(fill(book(), students)).toEqual({
      text: filled,
      summary: expect.stringMatching(
        /Filled in 2 .*\nNot marked.*\n {2}King, Ada\n.*no submission:\n {2}Li, Jo\n.*not in the gradebook.*\n {2}lijo \(77\)$/,
      ),
    });
  });

  const european = (text) => text.replace(/,(?! )/g, ";").replace(/(\d)\.(\d)/g, "$1,$2");
  const windows = (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`;
  const cyrillic = (text) => text.replace("Šimek, Zoë", "\xc8\xe2\xe0\xed");
  const gaps = (text) => `${text.replace('\n"King', '\n\n,,,,,,,\n"King')},,,,,,,\n`;
  test.each([
    ["with a byte-order mark and CRLF", windows(book()), windows(filled)],
    ["with semicolons and decimal commas", european(book()), european(filled)],
    ["with Excel's sep= line", `sep=;\n${european(book())}`, european(filled)],
    ["in windows-1252", Buffer.from(book().replace("Š", "\x8a"), "latin1"), `\ufeff${filled}`],
    [
      "in UTF-16 with tabs",
      Buffer.from(windows(book()).replace(/,(?! )/g, "\t"), "utf16le"),
      windows(filled),
    ],
    ["in windows-1251", Buffer.from(cyrillic(book()), "latin1"), cyrillic(filled)],
    ["with an exponent", book().replace("10.00", "1.00E+01"), filled.replace("10.00", "1.00E+01")],
    ["with empty rows", `\n${gaps(book())}`, gaps(filled)],
  ])("saved %s", (_, content, expected) => {
    expect(fill(content, students).text).toBe(expected);
  });

  test("an excuse stays, and so does the teacher's own mark for a student who is not marked", () => {
    const { text, summary } = fill(book(["EX", "1", "2.00", "9"]), students);
    expect(text).toBe(book(["EX", "1", "3.75", "9"]));
    expect(summary).toMatch(/King, Ada \(still 9\).*Excused.*Li, Jo \(was 2.00\)/s);
  });

  test("work from elsewhere is matched by login, number or name, and never to a namesake", () => {
    const others = [
      graded("zoe-simek", 8),
      graded("Jo Li", 8),
      graded("JLI2", 4),
      graded("x", 2, { aliases: ["74"] }),
    ];
    expect(fill(book(), others).text).toBe(book(["10", "", "5", "2.5"]));
    expect(fill(book(), [graded("Bo", 8, withId("Moodle", "11"))]).text).toBe(book());
    expect(fill(book(), [graded("ak", 8), graded("Ada King", 4)]).text).toBe(book());
  });

  test("an email address finds the one row with its login, and not another address that starts alike", () => {
    const by = (email) => fill(book(), [graded("x", 8, { aliases: [email] })]).text;
    expect([by("ak@example.org"), by("zs@example.org")]).toEqual([book(["", "", "", "10"]), book()]);
  });

  test("for one student, no other cell changes", () => {
    const { text } = fill(book(["7", "1", "", ""]), students, undefined, { only: ["lijo (13)"] });
    expect(text).toBe(book(["7", "1", "3.75", ""]));
  });

  test("first and last names may be apart, and the SIS columns absent", () => {
    const split = (mark) =>
      `LastName,FirstName,ID,Section,addup (1),addup again (2)\nPoints Possible,,,,"1,000.00",1\nLi,Jo,13,A,${mark},\n`;
    expect(fill(split(""), students).text).toBe(split("375"));
  });

  test.each(["Dice (7)", "dice", "7"])("--column %s", (column) => {
    expect(fill(book(), students, column).text).toContain('"=A ""1""",5,,90.00');
  });

  test.each([
    [
      book().replace("Add-up", "Sums"),
      /No column is named like "addup".*--column.*Dice \(7\)\n {2}Lab 1: Sums \(8\)$/s,
    ],
    [book().replace("Dice", "addup quiz"), /More than one column/],
    [book().replace("10.00", "0"), /Points Possible.* is 0/],
    [book().replace("10.00", "n/a"), /Points Possible.* is n\/a/],
    [book().replace("10.00", "1.000"), /two ways/],
    [book().replace(/ +Points.*\n/, ""), /no row "Points Possible"/],
    ["name,mark\nada,\n", /neither Canvas's .* nor Moodle's/],
    ["PK\x03\x04\0\0", /save it as CSV/],
  ])("a file that cannot be filled in says why: %#", (content, message) => {
    expect(() => fill(content, students)).toThrow(message);
  });
});

describe("Moodle", () => {
  const students = [graded("Zoë King", 6, withId("Moodle", "5")), graded("Jo Li", 0, withId("Moodle", "6"))];

  test.each([
    [
      "in English",
      (
        a,
        b,
      ) => `\ufeffIdentifier,"Full name","Email address",Status,Grade,"Maximum Grade","Grade can be changed","Last modified (grade)","Feedback comments"
"Participant 5","Zoë King",z@example.edu,"Submitted",${a},10.00,Yes,-,"Two
lines"
"Participant 6","Jo Li",j@example.edu,"Submitted",${b},10.00,Yes,-,${b && '"Mark: 0 of 10. Core checks: 0 of 0 points. Extra checks: 0 of 8. 0/8 is scaled to 10."'}
`,
      "7.5",
    ],
    [
      "in German, with a column of the site's own",
      (
        a,
        b,
      ) => `ID,"Vollständiger Name",Jahrgang,Status,Bewertung,Bestwertung,"Bewertung kann geändert werden"
Teilnehmer/in5,"Zoë King",2025,Abgegeben,${a},"10,00",Ja
Teilnehmer/in6,"Jo Li",2025,Abgegeben,${b},"10,00",Ja
`,
      "7.5",
    ],
    [
      "in English, saved with semicolons",
      (a, b) =>
        `Identifier;Full name;Grade;Maximum Grade\nParticipant 5;Zoë King;${a};10,00\nParticipant 6;Jo Li;${b};10,00\n`,
      "7.5",
    ],
    [
      "with its columns moved",
      (a, b) =>
        `Maximum Grade,Grade,Full name,Identifier\n10,${a},Zoë King,Participant 5\n10,${b},Jo Li,Participant 6\n`,
      "7.5",
    ],
    [
      "in French, marked blind",
      (a, b) =>
        `Identifiant;Statut;Note;Note maximale;Modifiable\nParticipant 5;Remis;${a};10;Oui\nParticipant 6;Remis;${b};10;Oui\n`,
      "7.5",
    ],
  ])("a worksheet %s", (_, book, mark) => {
    expect(fill(book("", ""), students).text).toBe(book(mark, "0"));
  });

  test("a group's mark goes to its members or to nobody, and never to the participant with its number", () => {
    const book = (mark, group = "Team_A") =>
      `Identifier,Full name,Status,Group,Grade,Maximum Grade\nParticipant 5,Al,-,Red,,10\nParticipant 6,Bo,-,${group},${mark},10\nParticipant 7,Cy,-,${group},${mark},10\n`;
    const team = [graded("Team A", 8, withId("Moodle", "5"))];
    expect(fill(book(""), team).text).toBe(book("10"));
    expect(fill(book("", ""), team).text).toBe(book("", ""));
  });

  test("a name in another code page still fits its number", () => {
    const book = (mark) =>
      `Identifier,Full name,Grade,Maximum Grade\nParticipant 5,\xc8\xe2\xe0\xed,${mark},10\n`;
    expect(fill(Buffer.from(book(""), "latin1"), [graded("Иван", 8, withId("Moodle", "5"))]).text).toBe(
      book(10),
    );
  });

  test("a scale has no points", () => {
    expect(() =>
      fill('ID,Name,Status,Bewertung,Skala\nTeilnehmer/in5,Al,-,,"gut\nschlecht"\n', students),
    ).toThrow("scale");
  });
});
