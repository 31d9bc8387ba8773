import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { jsonFile } from "../index.ts";
import { useDataFolder } from "../test-support/data-folder.ts";

const { path, attempt } = useDataFolder();

function updateBeside(value) {
  writeFileSync(path("a.json"), `{\n"id": ${value} }`);
  return attempt(() => jsonFile("a.json", {}).update((data) => ({ ...data, seen: true })));
}

test.each(["1234567890123456789", "-9007199254740993", "0.12345678901234567891", "1e999", "1e-999"])(
  "an update does not round %s",
  async (number) => {
    const { status, body } = await updateBeside(number);
    expect([status, body]).toEqual([500, expect.stringContaining("round the number on line 2")]);
    expect(readFileSync(path("a.json"), "utf8")).toContain(number);
  },
);

test.each([
  '"\\" 1234567890123456789"',
  "0.30000000000000004",
  "1234567890123456800",
  "1.50000000000000000",
  "1E+300",
])("%s loses nothing, so the update is made", async (value) =>
  expect(JSON.parse((await updateBeside(value)).body)).toEqual({ id: JSON.parse(value), seen: true }),
);
