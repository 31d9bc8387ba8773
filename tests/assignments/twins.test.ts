import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { findApp } from "../../packages/cgi-lab/src/base/lab.ts";
import { bundle } from "../../packages/cgi-lab/src/run/build/bundle.ts";
import { programsOf } from "../../packages/cgi-lab/src/run/build/programs.ts";
import { runCgi, scratch, writeScript } from "../support/programs.ts";
import { TWINS } from "./marking.ts";

const twinOf = (name) => programsOf(findApp(name)).find(({ kind }) => kind === "by-hand").main;

// Verifying an app, in seeds.test.ts, marks its twin.
test.each(TWINS)("%s by hand does without the helper", async (name) => {
  expect(await bundle(twinOf(name))).not.toContain("cgi-helper");
});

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
