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
