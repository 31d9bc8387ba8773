import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { callApp } from "cgi-helper/testing";
import { expect, test } from "vitest";
import counter from "./main.ts";

test.each([
  ["off", [1, 1, 1], "naive_count.dat"],
  ["demo", [1, 2, 3], "demo_count.dat"],
])("three visits at once with lock=%s count %j, in a file of their own", async (lock, counts, file) => {
  const dataFolder = mkdtempSync(join(tmpdir(), "counter-"));
  const visit = () =>
    callApp(counter, { query: { lock }, headers: { Accept: "application/json" }, dataFolder });
  const responses = await Promise.all([visit(), visit(), visit()]);
  expect(responses.map(({ body }) => JSON.parse(body).count).sort()).toEqual(counts);
  expect(readdirSync(dataFolder)).toEqual([file]);
  rmSync(dataFolder, { recursive: true });
});

test("the naive counter says what it is", async () => {
  expect((await callApp(counter, { query: "lock=off" })).body).toContain("not the real count");
});
