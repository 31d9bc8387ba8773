import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { labRoot } from "../../packages/cgi-lab/src/lab.ts";
import { startServe } from "../support/command.ts";
import { APPS, run, runCgi, scratch } from "../support/programs.ts";
import { tour } from "../support/tour.ts";

// As in a user's own shell: without what pnpm has set for this test run.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(p?npm_(?!config_registry)|INIT_CWD|NODE_PATH|VITEST|CI$)/i.test(name),
  ),
);
const HELLO = readFileSync(join(labRoot, "packages/cgi-helper/examples/hello.ts"), "utf8");

async function sh(cwd, command) {
  const { code, signal, stdout, stderr } = await run("sh", ["-c", command], { cwd, env });
  expect(signal, `${command} was killed, or ran out of time\n${stdout}${stderr}`).toBeNull();
  expect(code, `${command}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

async function pack(folder) {
  const destination = scratch();
  await sh(folder, `pnpm pack --pack-destination ${destination}`);
  return join(destination, readdirSync(destination)[0]);
}

describe("outside the checkout", { timeout: 600_000 }, () => {
  test.each([
    ["a tarball", () => pack(labRoot)],
    ["a git URL", () => `git+file://${labRoot}`],
  ])("installed by npm from %s, every command works", async (_, source) => {
    const [folder, home] = [scratch(), scratch()];
    await sh(folder, `npm install --prefix . ${await source()}`);
    const installed = () => sh(folder, "find node_modules/cgi-lab/ -type f | sort");
    const before = await installed();

    const server = await startServe(folder, [], join(folder, "node_modules/.bin/cgi-lab"));
    onTestFinished(server.stop);
    await tour(server.url);
    expect(readdirSync(join(folder, "cgi-data"))).toContain("chatfile");

    await sh(folder, `npx cgi-lab deploy --to ${home}/public_html`);
    for (const name of APPS)
      expect((await runCgi(`${home}/public_html/cgi-bin/${name}.cgi`)).status).toBe(200);

    writeFileSync(join(folder, "hello.ts"), HELLO);
    expect(await sh(folder, "npx cgi-lab build hello.ts && ./hello.cgi name=ada")).toContain("Hello, ADA!");
    await sh(folder, "npx cgi-lab check addup && npx cgi-lab new ninth && npx cgi-lab check ninth");
    expect(await installed()).toBe(before);
  });

  test("cgi-helper packs with its types, and runs with no build", async () => {
    const folder = scratch();
    await sh(folder, `npm install --prefix . ${await pack(join(labRoot, "packages/cgi-helper"))}`);
    const check = `${labRoot}/node_modules/.bin/tsc --strict --module nodenext --types node hello.mts`;
    writeFileSync(
      join(folder, "hello.mts"),
      `${HELLO}// @ts-expect-error\ncgi(5);`.replace("cgi(5);", "() => cgi(5);"),
    );
    writeFileSync(
      join(folder, "try.mjs"),
      'import { callApp } from "cgi-helper/testing"; import app from "./hello.mjs"; console.log((await callApp(app)).body);',
    );
    expect(await sh(folder, `${check} && node try.mjs`)).toContain("Hello, WORLD!");
  });

  test("in a fresh clone, a new app builds and passes its test, and paths are taken from where the user stands", async () => {
    const clone = join(scratch(), "clone");
    await sh("/", `git clone --quiet ${labRoot} ${clone}`);
    await sh(clone, "pnpm cgi-lab new ninth");
    expect(await sh(clone, "NO_COLOR=1 pnpm --filter ninth test")).toMatch(/Tests +4 passed/);
    await sh(join(clone, "apps/ninth"), "pnpm test && pnpm build");
    expect(readdirSync(join(clone, "public_html/cgi-bin"))).toEqual(["ninth.cgi", "package.json"]);
    await sh(join(clone, "docs"), "pnpm cgi-lab new work --assignment addup && test -f work/addup.ts");
  });
});
