import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { APPS, buildApp, buildProgram } from "../support/programs.ts";

const FEATURES = {
  "storage/lock.ts": ["counter", "guestbook", "visitors-book", "todo"],
  "proper-lockfile/": ["counter", "guestbook", "visitors-book", "todo"],
  "graceful-fs/": [],
  "signal-exit/": [],
  "sessions/session.ts": ["todo"],
  "storage/upload-folder.ts": [],
  "storage/line-log.ts": ["visitors-book"],
  "storage/records.ts": ["guestbook"],
  "forms/choice-widgets.ts": ["stats", "response-form", "todo"],
  "response/properties.ts": ["counter"],
  "big.js/": ["addup"],
  "cookie/": ["todo"],
  "errors/debug-mode.ts": [],
  "log/streams.ts": [],
  "gateway/testing.ts": [],
};

test.each(APPS)("%s carries only the features that it uses, and needs only Node", async (name) => {
  const code = readFileSync(await buildApp(name), "utf8");
  const modules = code.match(/^\/\/ \S+$/gm).join("\n");
  const all = Object.keys(FEATURES);
  expect(all.filter((feature) => modules.includes(`/${feature}`))).toEqual(
    all.filter((feature) => FEATURES[feature].includes(name)),
  );
  expect(code).not.toMatch(/require\("(?!node:|path")|sourceMappingURL=data:application/);
  expect(modules).toMatch(new RegExp(`^// apps/${name}/src/`));
  // One other character makes V8 hold the whole file at two bytes a character, which costs a millisecond.
  expect(code.match(/.*[^\n -~\t].*/g)).toBeNull();
});

test("a program that uses the other features carries them", async () => {
  const script = await buildProgram(
    "export default h.cgi((r) => h.json([...h.getCookies(r)]), { debug: h.debugMode(), log: h.logStreams({}) });",
  );
  expect(readFileSync(script, "utf8")).toMatch(
    /^(?=.*\/cookie\/)(?=.*errors\/debug-mode\.ts)(?=.*log\/streams\.ts)/s,
  );
});

test("a program with no default export is told what it lacks", async () => {
  await expect(buildProgram("h.print('x');")).rejects.toThrow(/export default cgi/);
});
