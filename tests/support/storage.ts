import { existsSync, mkdirSync, readdirSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect } from "vitest";
import {
  buildApp,
  buildProgram,
  inParallel,
  resultOf,
  runCgi,
  scratch,
  startCgi,
  until,
} from "./programs.ts";
import { read, STORES } from "./stores.ts";

const FAULTS = join(import.meta.dirname, "faults.cjs");

/** An app with a data folder of its own. */
export class Store {
  static async of(name) {
    const { source } = STORES[name];
    const script = await (source ? buildProgram(source) : buildApp(name));
    return Object.assign(new Store(), STORES[name], { script }).in(scratch());
  }

  /** The same program with this empty folder, made ready so that every write takes the same steps. */
  in(folder) {
    mkdirSync(dirname(join(folder, this.file)), { recursive: true });
    this.prepare?.(folder);
    return Object.assign(new Store(), this, { folder });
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
    const files = this.entries().filter((name) => statSync(join(this.folder, name)).isFile());
    return Object.fromEntries(files.map((name) => [name, read(this.folder, name)]));
  }

  entries() {
    return readdirSync(this.folder, { recursive: true });
  }

  /** The calls by which one write changes the disk, and its reply. */
  async steps() {
    const { stderr } = await this.write("traced", fault(0));
    return stderr
      .replaceAll(dirname(this.lock), "")
      .replace(/\.\w{10}\./g, ".")
      .match(/(?<=^step \d+ ).*/gm);
  }
}

export function fault(step, signal = "SIGKILL") {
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
    // The second release locks with a file.
    if (round % 2 === 0) mkdirSync(store.lock);
    else writeFileSync(store.lock, "");
    // Fresh at first and stale a moment later, so that all have started when the takeover begins.
    store.ageLock(2 - processes * 0.04);
    writes.push(...(await inParallel(processes, processes, (n) => store.write(`r${round}v${n}`))));
    store.expectExactly(writes);
  }
}

/** With `inRealTime`, the lock is left to go stale by itself. */
export async function killedAt(template, step, inRealTime) {
  const store = template.in(scratch());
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
  expect(store.entries().filter((name) => /draft|journal|lock/.test(name))).toEqual([]);
  return waited;
}

/** Stops a writer at a step, runs `meanwhile`, lets the writer go on, and gives its response. */
async function whilePaused(store, step, inRealTime, meanwhile) {
  const call = store.call("paused", fault(step, "SIGSTOP"));
  const child = startCgi(store.script, call);
  const result = resultOf(child);
  let log = "";
  child.stderr.on("data", (text) => (log += text));
  child.stdin.end(call.body);
  await until(() => log.includes("struck"), "the pause");

  if (!inRealTime) store.ageLock();
  await meanwhile();
  child.kill("SIGCONT");
  return result;
}

export async function pausedAt(template, step, inRealTime) {
  const store = template.in(scratch());
  const writes = [await store.write("before")];
  const resumed = await whilePaused(store, step, inRealTime, async () =>
    writes.push(await store.write("meanwhile1"), await store.write("meanwhile2")),
  );
  expect(resumed.status, resumed.stderr).toBeLessThan(400);
  store.expectExactly([...writes, { name: "paused", number: store.numberIn?.(resumed) }]);
}

export async function pausedOverLogout(template, step) {
  const store = template.in(scratch());
  const resumed = await whilePaused(store, step, false, () => store.write("logout"));
  expect([200, 409]).toContain(resumed.status);
  expect(read(store.folder, store.file)).toBe("");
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
