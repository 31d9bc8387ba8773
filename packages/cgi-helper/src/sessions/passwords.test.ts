import { scryptSync } from "node:crypto";
import { expect, test } from "vitest";
import { checkPassword, hashPassword } from "./passwords.ts";

test("a hash is salted, and fits only the password exactly as it was typed", async () => {
  const [hash, again] = await Promise.all([hashPassword("Zoë's word "), hashPassword("Zoë's word ")]);
  expect(hash).toMatch(/^\$scrypt\$ln=15,r=8,p=3\$/);
  expect(again).not.toBe(hash);
  const tries = ["Zoë's word ", "Zoë's word"].map((typed) => checkPassword(typed, hash));
  expect(await Promise.all(tries)).toEqual([true, false]);
});

test("a hash is checked by the cost that it names (the vector of RFC 7914, section 12)", async () => {
  const key = Buffer.from("fdbabe1c9d3472007856e7190d01e9fe7c6ad7cbc8237830e77376634b373162", "hex");
  const hash = `$scrypt$ln=10,r=8,p=16$TmFDbA$${key.toString("base64").slice(0, 43)}`;
  expect(await checkPassword("password", hash)).toBe(true);
});

test("no hash fits nothing, and a text that is no hash is a mistake", async () => {
  expect(await checkPassword("", undefined)).toBe(false);
  await expect(checkPassword("secret", "secret")).rejects.toThrow("a hash that hashPassword made");
});

const [composed, decomposed] = ["sch\u00f6ne", "scho\u0308ne"];

test("an accent may be typed as one character or as two", async () => {
  expect(await checkPassword(composed, await hashPassword(decomposed))).toBe(true);
});

test.each([composed, decomposed, "\u00e9e\u0301"])(
  "a hash of %j as it was typed still works",
  async (typed) => {
    const key = scryptSync(typed, "salt", 32, { N: 16, r: 8, p: 1 }).toString("base64").replace("=", "");
    const hash = `$scrypt$ln=4,r=8,p=1$c2FsdA$${key}`;
    expect(await checkPassword(typed, hash)).toBe(true);
    expect(await checkPassword("schone", hash)).toBe(false);
    for (const other of [composed, decomposed])
      expect(await checkPassword(other, hash)).toBe(typed.startsWith("sch"));
  },
);
