import {
  chmodSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ErrorStop } from "../values/error-stop.ts";
import { counter, dataPath, lineLog, recordFile } from "../index.ts";
import { SAVED_AS, useDataFolder } from "../test-support/data-folder.ts";
import { decodeRecord, encodeRecord, splitRecords } from "./records.ts";
import { detectEncoding } from "../text/charsets.ts";
import { decodeText } from "./text-file.ts";

const { path, attempt, run } = useDataFolder();
const book = lineLog("dat", { counter: "num" });

describe.each(Object.entries(SAVED_AS))("a file saved with %s", (_, save) => {
  test("counts on", async () => {
    writeFileSync(path("n"), save("41\n"));
    expect(await run(() => counter("n").increment())).toBe(42);
  });

  test.each([1, 2000])("takes lines, and keeps every old byte (%i pairs of lines)", async (times) => {
    const old = save("Zoë €5\nAda\n".repeat(times));
    writeFileSync(path("dat"), old);
    expect(await run(async () => [await book.append("Renée"), await book.append("李 😀")])).toEqual([
      2 * times + 1,
      2 * times + 2,
    ]);
    expect(await run(() => book.tail(4))).toEqual(["Zoë €5", "Ada", "Renée", "李 😀"]);
    expect(readFileSync(path("dat")).subarray(0, old.length).equals(old)).toBe(true);
  });

  test("takes records", async () => {
    writeFileSync(path("r"), save("name=Zoë €5\nold=Ren%E9e+x\n=\n"));
    await run(() => recordFile("r").add({ a: ["1", "é\n"] }));
    expect(readFileSync(path("r"), "utf8")).toBe("a=1\na=%C3%A9%0A\n=\nname=Zoë €5\nold=Ren%E9e+x\n=\n");
    expect(await run(() => [...recordFile("r").read(1).records[0]])).toEqual([
      ["name", "Zoë €5"],
      ["old", "Renée x"],
    ]);
  });
});

test("a windows-1252 book stays windows-1252", async () => {
  writeFileSync(path("dat"), "Zo\xeb\r\n", "latin1");
  await run(() => book.append("Renée"));
  expect(readFileSync(path("dat"), "latin1")).toBe("Zo\xeb\r\nRen\xe9e\r\n");
});

test.each([
  ["n", "12 visits", () => counter("n").increment()],
  ["n", "-1", () => counter("n").increment()],
  ["n", "9".repeat(17), () => counter("n").increment()],
  ["num", "1.5", () => book.append("x")],
  ["dat", "\x1f\x8b\x08\0\0\0\0\0binary data", () => book.append("x")],
  ["r", "a=1\n=\nprose\n", () => recordFile("r").add({ a: "1" })],
])("%s holding %j is named in the error, and left untouched", async (name, content, block) => {
  writeFileSync(path(name), content, "latin1");
  const { status, body, log } = await attempt(block);
  expect([status, body.includes(`file ${name} cannot be understood`), body.includes(path(""))]).toEqual([
    500,
    true,
    false,
  ]);
  expect(log).toContain(path(name));
  expect([readdirSync(path("")), readFileSync(path(name), "latin1")]).toEqual([[name], content]);
});

test.each([
  ["n", "\n\n4\0", 3, () => counter("n").read()],
  ["n", "12\0", 1, () => counter("n").read()],
  ["r", "a=1\r\n=\r\na=2\r\nb=\0\r\n", 4, () => recordFile("r").read()],
  ["dat", `${"a visit\n".repeat(9000)}a\0\nlast\n`, 9001, () => book.tail(2)],
  ["dat", `${"a visit\n".repeat(3000)}a\0\n${"a visit\n".repeat(3000)}`, 3001, () => book.append("x")],
])("a NUL in %s is placed by its line: %#", async (name, content, line, block) => {
  writeFileSync(path(name), content);
  expect((await attempt(block)).body).toContain(`line ${line} has a NUL`);
});

test("an update keeps a file's mode, and a link to it", async () => {
  writeFileSync(path("real"), "1");
  chmodSync(path("real"), 0o664);
  symlinkSync("real", path("n"));
  await run(() => counter("n").increment());
  expect([lstatSync(path("n")).isSymbolicLink(), statSync(path("real")).mode & 0o777]).toEqual([true, 0o664]);
  expect(readFileSync(path("real"), "utf8")).toBe("2\n");
});

test("a record file keeps the newest, or refuses when it is full", async () => {
  for (const a of "123") await run(() => recordFile("r", { keep: 2 }).add({ a }));
  const full = await attempt(() => recordFile("r", { maxBytes: 15 }).add({ a: "4" }));
  expect([full.status, full.body.includes("limit of 15 bytes")]).toEqual([507, true]);
  expect(readFileSync(path("r"), "utf8")).toBe("a=3\n=\na=2\n=\n");
});

test("a name cannot lead out of the data folder", async () => {
  expect((await attempt(() => dataPath("../x"))).log).toContain("not a plain file name");
});

describe("properties", () => {
  const seeded = { seed: 5, numRuns: 500 };
  const text = (minLength) => fc.string({ unit: "binary", minLength });

  test("records come back as they were stored", () =>
    fc.assert(
      fc.property(fc.array(fc.array(fc.tuple(text(1), text(0)), { minLength: 1 })), (records) => {
        expect(
          splitRecords(records.map(encodeRecord).join(""), "f").map((record) => [...decodeRecord(record)]),
        ).toEqual(records);
      }),
      seeded,
    ));

  test("any file gives records or a named error", () =>
    fc.assert(
      fc.property(
        fc.string({ unit: fc.constantFrom(..."==\n\r%aE9 \0\xff\xfe"), maxLength: 40 }),
        (content) => {
          const bytes = Buffer.from(content, "latin1");
          let outcome;
          try {
            outcome = splitRecords(decodeText(bytes, detectEncoding(bytes), "f"), "f")
              .map(decodeRecord)
              .every((record) => !record.isEmpty);
          } catch (error) {
            outcome = error instanceof ErrorStop;
          }
          expect(outcome).toBe(true);
        },
      ),
      seeded,
    ));

  test("one append is one line, whatever it holds", async () => {
    const lines = fc.sample(fc.string({ unit: fc.constantFrom(..."\r\n\0\x85\u2028\va ") }), {
      seed: 6,
      numRuns: 20,
    });
    for (const line of lines) await run(() => book.append(`x${line}x`));
    expect(readFileSync(path("dat"), "utf8")).toMatch(/^(x[a ]*x\n){20}$/);
  });
});

test.each([
  ["Zo\xc3\xab M\xc3\xbcller, cut off at \xc3", "Zoë Müller, cut off at Ã"],
  ["\x84Gru\xdf\x93", "„Gruß“"],
])("the line %j is read in the charset that most of it has", (bytes, text) => {
  expect(decodeText(Buffer.from(bytes, "latin1"), "bytes", "file")).toBe(text);
});
