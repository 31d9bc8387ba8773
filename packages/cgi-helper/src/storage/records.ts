// The format of CGI.pm's `save`: percent-encoded `name=value` lines, and a lone `=` after each record.
import { Fields, type Pair } from "../values/request/fields.ts";
import { decodeUnlabelled } from "../text/charsets.ts";
import { percentDecode, percentEncode } from "../text/percent.ts";
import { damagedFile } from "./errors.ts";

/** Each record as its own lines, still encoded, so that writing it back changes nothing in it. */
export function splitRecords(text: string, path: string): string[] {
  const records: string[] = [];
  let record = "";
  let number = 0;
  for (const [raw] of text.matchAll(/[^\n]*\n?/g)) {
    const line = raw.trim();
    number++;
    if (line === "") continue;
    if (!line.includes("=")) throw damagedFile(path, `line ${number} should be name=value, or a lone =`);
    if (line !== "=") record += `${line}\n`;
    else if (record !== "") {
      records.push(`${record}=\n`);
      record = "";
    }
  }
  if (record !== "") records.push(`${record}=\n`);
  return records;
}

export function decodeRecord(record: string): Fields {
  const unescape = (text: string): string =>
    percentDecode(text.trim().replaceAll("+", " "), decodeUnlabelled);
  const lines = record.split("\n").slice(0, -2);
  const pairs = lines.map((line): Pair => {
    const equals = line.indexOf("=");
    return [unescape(line.slice(0, equals)), unescape(line.slice(equals + 1))];
  });
  return new Fields(pairs);
}

export function encodeRecord(pairs: readonly Pair[]): string {
  if (pairs.length === 0 || pairs.some(([name]) => name === ""))
    throw new Error("A record needs fields with names");
  return `${pairs.map(([name, value]) => `${percentEncode(name)}=${percentEncode(value)}\n`).join("")}=\n`;
}
