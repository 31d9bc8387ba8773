import { readdirSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { buildApp, buildProgram, resultOf, runCgi, scratch, sleep, startCgi } from "../support/programs.ts";

let echo;
beforeAll(async () => {
  // The short limit is for the body that stalls alone, so that it cannot catch a sound one on a busy machine.
  echo = await buildProgram(`const limits = process.env.IMPATIENT ? { bodySeconds: 2 } : {};
  export default h.cgi((r) => h.json([...r.fields]), { limits });`);
});

/** Sends these pieces, and never closes standard input. */
async function trickle(variables, pieces) {
  const child = startCgi(echo, { variables: { REQUEST_METHOD: "POST", ...variables } });
  const result = resultOf(child);
  for (const piece of pieces) await sleep(150).then(() => child.stdin.write(piece));
  return result;
}

describe.concurrent("reading the body", () => {
  test.each([
    ["no length and no body", {}, [], []],
    ["an empty length", { CONTENT_LENGTH: "" }, [], []],
    ["a body that comes late and in pieces", { CONTENT_LENGTH: "8" }, ["a=%C", "3%", "A9"], [["a", "é"]]],
    ["bytes past the length", { CONTENT_LENGTH: "3" }, ["a=1&b=2\r\n"], [["a", "1"]]],
  ])("%s, on an input that never closes", async (_, variables, pieces, fields) => {
    expect(await trickle(variables, pieces)).toMatchObject({ body: `${JSON.stringify(fields)}\n`, code: 0 });
  });

  test("a chunked body has no length, and ends with the input", async () => {
    const { body } = await runCgi(echo, {
      body: "a=1",
      variables: { CONTENT_LENGTH: undefined, HTTP_TRANSFER_ENCODING: "chunked" },
    });
    expect(body).toBe('[["a","1"]]\n');
  });

  test.each([
    ["a body that stalls", { CONTENT_LENGTH: "9", IMPATIENT: "1" }, ["a=1"], 400, "after 3 of 9 bytes"],
    ["a length that is no number", { CONTENT_LENGTH: "-1" }, [], 400, "not a number"],
    [
      "a length past the limit, before any of it is sent",
      { CONTENT_LENGTH: "99999999999" },
      [],
      413,
      "at most 10485760 bytes",
    ],
    [
      "a form in an unknown type",
      { CONTENT_LENGTH: "1", CONTENT_TYPE: "text/xml" },
      ["x"],
      415,
      "not as text/xml",
    ],
  ])("%s is refused", async (_, variables, pieces, status, why) => {
    expect(await trickle(variables, pieces)).toMatchObject({ status, body: expect.stringContaining(why) });
  });

  test("a short body gets 400 and stores nothing", async () => {
    const folder = scratch();
    const { status } = await runCgi(await buildApp("guestbook"), {
      body: "message=Hel",
      variables: { CONTENT_LENGTH: "13", CGI_DATA_DIR: folder },
    });
    expect([status, readdirSync(folder)]).toEqual([400, []]);
  });
});

describe("with the heap capped at 128 MB", () => {
  const part = (disposition, content) =>
    `--b\r\nContent-Disposition: form-data; ${disposition}\r\n\r\n${content}\r\n`;
  const multipart = { CONTENT_TYPE: "multipart/form-data; boundary=b" };
  const chunked = { CONTENT_LENGTH: undefined, HTTP_TRANSFER_ENCODING: "chunked" };

  test.each([
    ["the most text, all of it to be escaped", () => `a=${'"'.repeat(2_097_150)}`, {}, 200],
    ["the most text, all of it to be decoded", () => `a=${"%80+".repeat(524_287)}`, {}, 200],
    ["the most fields", () => "a=1&".repeat(10_000), {}, 200],
    [
      "the largest upload",
      () => Buffer.from(`${part("name=f; filename=f", "\xff".repeat(10_485_000))}--b--`, "latin1"),
      multipart,
      200,
    ],
    ["too much text", () => "a".repeat(10_000_000), {}, 413],
    ["too many fields", () => "a&".repeat(1_000_000), {}, 413],
    ["too many parts", () => `${part("name=a", "").repeat(180_000)}--b--`, multipart, 413],
    ["too many uploads", () => `${part("name=f; filename=f", "x").repeat(101)}--b--`, multipart, 413],
    ["too many chunks", () => Buffer.alloc(40_000_000, "a"), chunked, 413],
  ])("%s", async (_, body, variables, status) => {
    const result = await runCgi(await buildApp("environ"), {
      body: body(),
      variables: { ...variables, NODE_OPTIONS: "--max-old-space-size=128" },
    });
    expect([result.status, result.stderr]).toEqual([status, ""]);
  });
});
