import { existsSync, mkdirSync, readdirSync, readFileSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { buildApp, inParallel, resultOf, runCgi, scratch, startCgi, until } from "./programs.ts";

const FAULTS = join(import.meta.dirname, "faults.cjs");
const read = (folder, name) =>
  existsSync(join(folder, name)) ? readFileSync(join(folder, name), "utf8") : "";

/** How to write to each storing app, and how to read its files without the helper. They must be whole. */
export const STORES = {
  counter: {
    file: "access_count.dat",
    request: () => ({ variables: { HTTP_ACCEPT: "application/json" } }),
    numberIn: ({ body }) => JSON.parse(body).count,
    stored(folder) {
      expect(read(folder, "access_count.dat")).toMatch(/^(\d+\n)?$/);
      return { count: Number(read(folder, "access_count.dat")) };
    },
  },
  "visitors-book": {
    file: "visitors.dat",
    request: (name) => ({ body: `PersName=${name}&FamName=X` }),
    numberIn: ({ head }) => Number(/visitor=(\d+)/.exec(head)[1]),
    stored(folder) {
      expect(read(folder, "visitors.dat")).toMatch(/^(\w+ X visited on [\w :]{28}\n)*$/);
      const names = read(folder, "visitors.dat").match(/^\w+/gm) ?? [];
      expect(Number(read(folder, "visitors.num"))).toBe(names.length);
      return { count: names.length, names };
    },
  },
  guestbook: {
    file: "chatfile",
    request: (name) => ({ body: `message=${name}` }),
    stored(folder) {
      expect(read(folder, "chatfile")).toMatch(/^(date=\S+\nmessage=\w+\nname=\n=\n)*$/);
      const names = (read(folder, "chatfile").match(/(?<=^message=).*/gm) ?? []).reverse();
      return { count: names.length, names };
    },
  },
};

/** An app with a data folder of its own. */
export class Store {
  folder = scratch();

  static async of(name) {
    return Object.assign(new Store(), STORES[name], { script: await buildApp(name) });
  }

  call(name, { variables, ...more } = {}) {
    const request = this.request(name);
    return {
      ...request,
      ...more,
      variables: { ...request.variables, CGI_DATA_DIR: this.folder, ...variables },
    };
  }

  send(name, more) {
    return runCgi(this.script, this.call(name, more));
  }

  /** Writes, and checks that the write is acknowledged. */
  async write(name, more) {
    const result = await this.send(name, more);
    expect(result.status, result.stderr).toBeLessThan(400);
    return { name, number: this.numberIn?.(result), stderr: result.stderr };
  }

  /** Exactly these writes are stored, each once and under the number that it was given. */
  expectExactly(writes) {
    const { count, names } = this.stored(this.folder);
    expect(count).toBe(writes.length);
    if (names) expect([...names].sort()).toEqual(writes.map(({ name }) => name).sort());
    if (this.numberIn)
      expect(writes.map(({ number }) => number).sort((a, b) => a - b)).toEqual(writes.map((_, at) => at + 1));
    if (names && this.numberIn)
      expect(writes.map(({ number }) => names[number - 1])).toEqual(writes.map(({ name }) => name));
  }

  get lock() {
    return join(this.folder, `${this.file}.lock`);
  }

  ageLock(seconds = 60) {
    const time = Date.now() / 1000 - seconds;
    if (existsSync(this.lock)) utimesSync(this.lock, time, time);
  }

  contents() {
    const files = readdirSync(this.folder, { withFileTypes: true }).filter((entry) => entry.isFile());
    return Object.fromEntries(files.map(({ name }) => [name, read(this.folder, name)]));
  }

  /** The calls by which one write changes the disk, and its reply. */
  async steps() {
    const { stderr } = await this.write("traced", fault(0));
    return stderr
      .replaceAll(this.folder, "")
      .replace(/\.\w{10}\./g, ".")
      .match(/(?<=^step \d+ ).*/gm);
  }
}

function fault(step, signal = "SIGKILL") {
  return {
    variables: { NODE_OPTIONS: `--require "${FAULTS}"`, FAULT_STEP: String(step), FAULT_SIGNAL: signal },
  };
}

export async function crowd(store, requests, atOnce) {
  store.expectExactly(await inParallel(requests, atOnce, (n) => store.write(`v${n}`)));
}

export async function staleLockRounds(store, rounds, processes) {
  const writes = [];
  for (let round = 0; round < rounds; round++) {
    mkdirSync(store.lock);
    // Fresh at first and stale a moment later, so that all have started when the takeover begins.
    store.ageLock(2 - processes * 0.04);
    writes.push(...(await inParallel(processes, processes, (n) => store.write(`r${round}v${n}`))));
    store.expectExactly(writes);
  }
}

/** With `inRealTime`, the lock is left to go stale by itself. */
export async function killedAt(template, step, inRealTime) {
  const store = Object.assign(new Store(), template, { folder: scratch() });
  await store.write("before");
  expect((await store.send("killed", fault(step))).signal).toBe("SIGKILL");
  if (!inRealTime) store.ageLock();
  const started = Date.now();
  const after = await store.write("after");
  const waited = Date.now() - started;

  const { count, names } = store.stored(store.folder);
  expect([2, 3]).toContain(count);
  if (names) expect(names).toEqual(count === 2 ? ["before", "after"] : ["before", "killed", "after"]);
  if (store.numberIn) expect(after.number).toBe(count);
  expect(readdirSync(store.folder).filter((name) => /draft|journal|lock/.test(name))).toEqual([]);
  return waited;
}

export async function pausedAt(template, step, inRealTime) {
  const store = Object.assign(new Store(), template, { folder: scratch() });
  const writes = [await store.write("before")];
  const call = store.call("paused", fault(step, "SIGSTOP"));
  const child = startCgi(store.script, call);
  const result = resultOf(child);
  let log = "";
  child.stderr.on("data", (text) => (log += text));
  child.stdin.end(call.body);
  await until(() => log.includes("struck"), "the pause");

  if (!inRealTime) store.ageLock();
  writes.push(await store.write("meanwhile1"), await store.write("meanwhile2"));
  child.kill("SIGCONT");
  const resumed = await result;
  expect(resumed.status, resumed.stderr).toBeLessThan(400);
  store.expectExactly([...writes, { name: "paused", number: store.numberIn?.(resumed) }]);
}

export async function expectRefusal(store, more, status, kind) {
  const before = store.contents();
  const { status: actual, body, stderr, head } = await store.send("refused", more);
  expect([actual, body]).toEqual([status, expect.stringMatching(kind)]);
  expect(body).not.toContain(store.folder);
  expect(stderr).toContain(store.folder);
  expect(store.contents()).toEqual(before);
  return { head, stderr };
}
