import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { findApp } from "../../packages/cgi-lab/src/base/lab.ts";
import { loadAssignment, mark } from "../../packages/cgi-lab/src/check/assignment.ts";
import { bundle } from "../../packages/cgi-lab/src/run/build/bundle.ts";
import { programsOf } from "../../packages/cgi-lab/src/run/build/programs.ts";
import { runCgi, scratch, writeScript } from "../support/programs.ts";
import { expectLost, SECONDS } from "./marking.ts";

const twinOf = (name) => programsOf(findApp(name)).find(({ kind }) => kind === "by-hand").main;

test.each(["environ", "addup", "visitors-book", "counter", "response-form"])(
  "%s by hand passes the core checks, without the helper",
  { timeout: 600_000 },
  async (name) => {
    expect(await bundle(twinOf(name))).not.toContain("cgi-helper");
    expectLost(await mark(await loadAssignment(findApp(name), true), twinOf(name), SECONDS));
  },
);

test.each([
  ["counter", "by_hand_count.dat", {}],
  ["visitors-book", "by_hand_visitors.dat", { body: "PersName=Ada&FamName=Lovelace" }],
])("%s by hand keeps %s beside the served folder", async (name, file, call) => {
  const code = await bundle(twinOf(name));
  for (const folder of ["public_html/cgi-bin", "public_html", "public_html/cgi-bin/week3", "www/cgi-bin"]) {
    const home = scratch();
    await runCgi(writeScript(join(home, folder, "twin.cgi"), code), call);
    expect(existsSync(join(home, "cgi-data")) && readdirSync(join(home, "cgi-data")), folder).toEqual([file]);
  }
});
