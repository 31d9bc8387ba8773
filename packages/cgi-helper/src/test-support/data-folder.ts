import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach } from "vitest";
import { callApp } from "../gateway/testing.ts";
import { cgi, json } from "../index.ts";
import { encodeWindows1252 } from "../text/charsets.ts";

/** Gives each test an empty data folder, and ways to run a block as a request that uses it. */
export function useDataFolder() {
  let dataFolder;
  beforeEach(() => void (dataFolder = realpathSync(mkdtempSync(join(tmpdir(), "storage-")))));
  afterEach(() => rmSync(dataFolder, { recursive: true }));

  const call = (handler, request = {}) => callApp(cgi(handler), { dataFolder, ...request });
  const attempt = (block, request = {}) => call(async () => json(await block()), request);
  return {
    path: (name) => join(dataFolder, name),
    call,
    attempt,
    run: async (block) => JSON.parse((await attempt(block)).body),
  };
}

/** The ways in which an editor may have saved a text. */
export const SAVED_AS = {
  plain: (text) => Buffer.from(text),
  BOM: (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16": (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"),
  "UTF-16 big-endian": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "UTF-16 without BOM": (text) => Buffer.from(text, "utf16le"),
  "windows-1252": (text) => encodeWindows1252(text, () => "?"),
  CRLF: (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  CR: (text) => Buffer.from(text.replaceAll("\n", "\r")),
  "blank lines and spaces": (text) => Buffer.from(`\n  ${text.replaceAll("\n", " \t\n\n ")}`),
  "no final newline": (text) => Buffer.from(text.trimEnd()),
};
