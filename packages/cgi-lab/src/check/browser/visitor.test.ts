import { expect, test } from "vitest";
import { LeftOut } from "../site.ts";
import { noBearings } from "./bearings.ts";
import { Conversation } from "./conversation.ts";
import { Visitor } from "./visitor.ts";

/** A deployed site that sets whatever cookie its query holds, and shows the cookies that it gets. */
function newVisitor() {
  const address = new URL("http://localhost/cgi-bin/a.cgi");
  const site = {
    address,
    otherPages: [],
    locate: (link) => (link.origin === address.origin ? link : undefined),
    async answer({ target, headers }) {
      const sent = [...new URL(target, address).searchParams];
      const status = sent.some(([name]) => name === "Location") ? 303 : 200;
      return { status, headers: sent, body: Buffer.from(new Map(headers).get("Cookie") ?? "") };
    },
  };
  return new Visitor(new Conversation(site, { seed: "" }), noBearings());
}

test.each([
  [["a=1", "b=2"], "a=1; b=2"],
  [["a=1", "a=; Max-Age=0"], ""],
  [["a=1", "a=; Expires=Thu, 01 Jan 1970 00:00:00 GMT"], ""],
  [["a=1; Path=/", "a=; Max-Age=0; Path=/cgi-bin"], "a=1"],
  [["a=1; Path=/elsewhere", "b=2; Domain=example.org"], ""],
])("after the cookies %j it sends %j", async (lines, sent) => {
  const visitor = newVisitor();
  for (const line of lines) await visitor.get({ "Set-Cookie": line });
  expect((await visitor.get()).body).toBe(sent);
});

test("a copy keeps the cookies that it was made with, and another visitor has none", async () => {
  const visitor = newVisitor();
  await visitor.get({ "Set-Cookie": "a=1", Location: "a.cgi" });
  const copy = visitor.copy();
  visitor.setCookie("a", "2");
  const pages = await Promise.all([visitor, copy, visitor.another()].map((each) => each.get()));
  expect(pages.map(({ body }) => body)).toEqual(["a=2", "a=1", ""]);
});

test("on a deployed site it needs no files, and follows no redirect elsewhere", async () => {
  expect(() => newVisitor().readData("a")).toThrow(LeftOut);
  await expect(newVisitor().get({ Location: "http://example.org/" })).rejects.toMatchObject({
    failure: { actual: expect.stringContaining("off its site") },
  });
});
