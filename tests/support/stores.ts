import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";

export const read = (folder, name) =>
  existsSync(join(folder, name)) ? readFileSync(join(folder, name), "utf8") : "";

/** How to write to each storing app, and how to read its files without the helper. They must be whole. */
export const APP_STORES = {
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

const hash = createHash("sha256").update("key").digest("hex");
const KEYED = `kept/${hash.slice(0, 2)}/${hash}.json`;
const counted = (names) => ({ count: names.length, names });

/** A program that runs these statements, with the body of the POST as `name`. */
const program = (statements) => ({
  source: `export default h.cgi(async (request) => { const name = request.text(); ${statements}; return "ok"; });`,
  request: (name) => ({ body: name, variables: { HTTP_COOKIE: "kept=key" } }),
});

/** The same for each other kind of data file. */
const OTHER_STORES = {
  jsonFile: {
    ...program('await h.jsonFile("names.json", []).update((names) => [...names, name])'),
    file: "names.json",
    stored: (folder) => counted(JSON.parse(read(folder, "names.json"))),
  },
  jsonFolder: {
    ...program('await h.jsonFolder("kept", []).file("key").update((names) => [...names, name])'),
    file: KEYED,
    stored: (folder) => counted(JSON.parse(read(folder, KEYED))),
  },
  session: {
    ...program(`const session = h.startSession("kept", { names: [] });
      if (name === "logout") await session.logout();
      else await session.update(({ names }) => ({ names: [...names, name] }))`),
    file: KEYED,
    prepare(folder) {
      writeFileSync(join(folder, KEYED), JSON.stringify({ started: Date.now() }));
      writeFileSync(join(folder, "kept/last-sweep"), "");
    },
    stored: (folder) => counted(JSON.parse(read(folder, KEYED)).data.names),
  },
  uploadFolder: {
    ...program('await h.uploadFolder("files").add({ content: request.body })'),
    file: "files/upload",
    stored(folder) {
      const ids = readdirSync(join(folder, "files")).filter((name) => name.endsWith(".txt"));
      return counted(ids.sort().map((id) => read(folder, `files/${id}`)));
    },
  },
};

export const STORES = { ...APP_STORES, ...OTHER_STORES };
