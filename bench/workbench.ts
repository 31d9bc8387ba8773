import assert from "node:assert";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { findApp, findApps } from "../packages/cgi-lab/src/base/lab.ts";
import { loadAssignment, mark } from "../packages/cgi-lab/src/check/assignment.ts";
import { noSandbox, type Folder, type Sandbox } from "../packages/cgi-lab/src/run/sandbox.ts";
import { startServe } from "../tests/support/command.ts";
import { installedHandout } from "../tests/support/handout.ts";
import { http } from "../tests/support/http.ts";
import { scratch, writeScript } from "../tests/support/programs.ts";
import { listenTo } from "../tests/support/workbench.ts";
import { interleaved, tool } from "./measure.ts";
import type { Row } from "./report.ts";

const FIRST_VERDICT = 25;

/** From a save of addup, in a handout of all assignments, until the workbench has sent what its page shows. */
export async function workbench(rounds = 9): Promise<Row[]> {
  const addup = findApp("addup");
  const core = (await loadAssignment(addup, true)).checks.map(({ sentence }) => sentence);
  const requests = await startsInCore();
  const root = await installedHandout(...findApps().map(({ name }) => name));
  const source = (file: string): string => readFileSync(join(addup.folder, "src", file), "utf8");
  writeFileSync(join(root, "apps/addup/src/read-number.ts"), source("read-number.ts"));

  const server = await startServe(root);
  const page = await listenTo(server.url, "addup");
  try {
    let { revision } = await page.until(({ isRunning }) => !isRunning);
    const firsts: number[] = [];
    const save = async (): Promise<number> => {
      const title = `Save number ${firsts.length}`;
      const start = performance.now();
      writeFileSync(
        join(root, "apps/addup/src/main.ts"),
        source("main.ts").replace(/(?<=TITLE = ")[^"]+/, title),
      );
      ({ revision } = await page.until((news) => news.revision !== revision));
      const [program] = await Promise.all([
        http(server.url, "cgi-bin/addup.cgi"),
        page.until(({ checked }) => checked.length > 0),
      ]);
      firsts.push(performance.now() - start);
      await page.until(({ checked }) => core.every((sentence) => checked.includes(sentence)));
      const whole = performance.now() - start;
      assert(program.body.includes(title), "The program was not built again");
      assert.match(
        (await page.until(({ isRunning }) => !isRunning)).parts.verdict ?? "",
        /Every check passes/,
      );
      return whole;
    };
    const empty = writeScript(join(scratch(), "empty.cjs"), "");
    const env = {
      GATEWAY_INTERFACE: "CGI/1.1",
      REQUEST_METHOD: "GET",
      QUERY_STRING: "FirstNumber=1&SecondNumber=2",
    };
    const startEmpty = (): Promise<number[]> => starts(5, empty);
    const startAddup = async (): Promise<number> =>
      (await starts(requests, join(root, "public_html/cgi-bin/addup.cgi"), env)).reduce(
        (sum, each) => sum + each,
      );

    const median = await interleaved<() => Promise<number | number[]>>(
      [save, startEmpty, startAddup],
      rounds,
      (job) => job(),
    );
    const first = firsts.toSorted((a, b) => a - b)[Math.floor(rounds / 2)] ?? NaN;
    return [
      {
        measure: "from a save to the reloaded program and the first verdict, against an empty Node script",
        figure: first,
        against: median(startEmpty),
        unit: "ms",
        atMost: FIRST_VERDICT,
      },
      {
        measure: `from a save to all of addup's core, against 1.5 × its ${requests} bare starts plus ${FIRST_VERDICT} empty scripts`,
        figure: median(save),
        against: 1.5 * median(startAddup) + FIRST_VERDICT * median(startEmpty),
        unit: "ms",
        atMost: 1,
      },
    ];
  } finally {
    page.close();
    await server.stop();
  }
}

/** The time of each. */
async function starts(count: number, script: string, env = {}): Promise<number[]> {
  const times: number[] = [];
  while (times.length < count) {
    const start = performance.now();
    await tool("node", [script], { env });
    times.push(performance.now() - start);
  }
  return times;
}

async function startsInCore(): Promise<number> {
  let count = 0;
  const counting = (folder: Folder): Folder => ({ ...folder, run: (run) => (count++, folder.run(run)) });
  const sandbox: Sandbox = {
    roomFor(path) {
      const room = noSandbox.roomFor(path);
      return { ...room, newFolder: () => room.newFolder().then(counting) };
    },
  };
  const addup = findApp("addup");
  await mark(await loadAssignment(addup, true), addup.folder, 30, { sandbox });
  return count;
}
