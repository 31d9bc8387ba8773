import { existsSync, readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { getCookies, json } from "../index.ts";
import { pathFor } from "../storage/json-folder.ts";
import { useDataFolder } from "../test-support/data-folder.ts";
import { startSession } from "./session.ts";

const { path, call, attempt } = useDataFolder();

/** One request with this cookie. `id` is the cookie that the browser has afterwards. */
async function visit(id, block, { options, headers, ...request } = {}) {
  const handler = async () => json(await block(startSession("s", { user: "", cart: 0 }, options)));
  const response = await call(handler, {
    headers: { ...(id && { Cookie: `s=${id}` }), ...headers },
    ...request,
  });
  const value = response.status === 200 ? JSON.parse(response.body) : undefined;
  return { ...response, value, id: getCookies(response.headers).get("s") ?? id };
}
const read = (session) => session.read();
const buy = (session) => session.update((data) => ({ ...data, cart: data.cart + 1 }));
const cartOf = async (id, request) => (await visit(id, read, request)).value.cart;
const newShopper = async () => (await visit("", buy)).id;
const fileOf = (id) => pathFor(path("s"), id);
const age = (file, hours) =>
  utimesSync(file, new Date(), new Date(statSync(file).mtimeMs - hours * 3_600_000));

test("a visit that only reads gets no cookie, leaves no file, and is not cached", async () => {
  const { value, headers } = await visit("", read);
  expect([value, headers.has("Set-Cookie"), readdirSync(path(""))]).toEqual([
    { user: "", cart: 0 },
    false,
    [],
  ]);
  expect(headers.get("Cache-Control")).toBe("no-store");
});

test("each visitor has their own data, and the folder does not give the cookie away", async () => {
  const [ada, bob] = [await newShopper(), await newShopper()];
  await visit(ada, buy);
  expect([await cartOf(ada), await cartOf(bob)]).toEqual([2, 1]);
  expect(fileOf(ada) + readFileSync(fileOf(ada), "utf8")).not.toContain(ada);
});

test.each([
  [{ SCRIPT_NAME: "/~ada/cgi-bin/x.cgi", PATH_INFO: "/a/b" }, "Path=/~ada/cgi-bin/; HttpOnly; SameSite=Lax"],
  [{ SCRIPT_NAME: "/~ada/x.cgi", HTTPS: "on" }, "Path=/~ada/; HttpOnly; Secure; SameSite=Lax"],
  [{ SCRIPT_NAME: "/~zoë/my site/x.cgi" }, "Path=/~zo%C3%AB/my%20site/; HttpOnly; SameSite=Lax"],
  [{ SCRIPT_NAME: "/~ada/a;b/x.cgi" }, "Path=/~ada/; HttpOnly; SameSite=Lax"],
  [{ SCRIPT_NAME: "" }, "Path=/; HttpOnly; SameSite=Lax"],
])("the cookie for %j", async (variables, attributes) => {
  const { headers, id } = await visit("", buy, { variables });
  expect(id).toMatch(/^[\w-]{43}$/);
  expect(headers.get("Set-Cookie")).toBe(`s=${id}; ${attributes}`);
});

test.each(["A".repeat(43), "../../x", "%00"])(
  "the id %s, which we did not give out, is not adopted",
  async (made) => {
    const { id } = await visit(made, buy);
    expect([await cartOf(id), await cartOf(made)]).toEqual([1, 0]);
  },
);

test("login keeps the data under a new id, and the old id is worthless", async () => {
  const before = await newShopper();
  const { id, value } = await visit(
    before,
    async (session) => (await session.login({ user: "ada" }), session.read()),
  );
  expect([value, (await visit(id, read)).value]).toEqual([{ user: "ada", cart: 1 }, value]);
  expect((await visit(before, read)).value).toEqual({ user: "", cart: 0 });
});

test("logout ends the session on the server and in the browser", async () => {
  const id = await newShopper();
  const { headers } = await visit(id, (session) => session.logout());
  expect(headers.get("Set-Cookie")).toMatch(/^s=; Path=\/cgi-bin\/; Expires=Thu, 01 Jan 1970/);
  expect([await cartOf(id), existsSync(fileOf(id))]).toEqual([0, false]);
});

test("a request that was under way cannot undo a logout", async () => {
  const id = await newShopper();
  const slow = await visit(id, async (session) => {
    await visit(id, (same) => same.logout());
    await session.flash("Too late");
    await buy(session);
  });
  expect([slow.status, await cartOf(id), existsSync(fileOf(id))]).toEqual([409, 0, false]);
});

test("simultaneous changes lose nothing, in one request or in many", async () => {
  const { id } = await visit("", (session) => Promise.all([buy(session), buy(session)]));
  await Promise.all(Array.from({ length: 10 }, () => visit(id, buy)));
  expect(await cartOf(id)).toBe(12);
});

test("a second startSession in a request finds what the first has stored", async () => {
  const { value } = await visit("", async (session) => (await buy(session), startSession("s", {}).read()));
  expect(value.cart).toBe(1);
});

test("a message is given once, also after a logout, and HEAD does not use it up", async () => {
  const { id } = await visit(await newShopper(), async (session) => {
    await session.logout();
    await session.flash("Goodbye");
  });
  const take = (session) => session.takeFlash();
  await call(async () => String(await take(startSession("s", {}))), {
    method: "HEAD",
    headers: { Cookie: `s=${id}` },
  });
  const taken = await Promise.all([visit(id, take), visit(id, take)]);
  expect([...taken.map(({ value }) => value), await cartOf(id)]).toEqual(["Goodbye", null, 0]);
});

test("a session lasts while it is used, and ends after a day without", async () => {
  const id = await newShopper();
  const carts = [];
  for (const hours of [23, 23, 25]) {
    age(fileOf(id), hours);
    carts.push(await cartOf(id));
  }
  expect(carts).toEqual([1, 1, 0]);
});

test("idleSeconds sets that time", async () => {
  const id = await newShopper();
  age(fileOf(id), 2);
  expect(await cartOf(id, { options: { idleSeconds: 3600 } })).toBe(0);
});

test("within the hour, anyone's visit clears away the expired sessions and only those", async () => {
  const [old, recent] = [await newShopper(), await newShopper()];
  age(fileOf(old), 25);
  age(fileOf(recent), 23);
  age(path("s/last-sweep"), 1.1);
  await visit("", read);
  expect([existsSync(fileOf(old)), existsSync(fileOf(recent))]).toEqual([false, true]);

  age(fileOf(recent), 2);
  await visit("", read);
  expect(existsSync(fileOf(recent)), "the next sweep waits for its hour").toBe(true);
});

test("a damaged session is named and left as it is", async () => {
  const id = await newShopper();
  writeFileSync(fileOf(id), "{");
  const { status, log } = await visit(id, buy);
  expect([status, log.includes(fileOf(id)), readFileSync(fileOf(id), "utf8")]).toEqual([500, true, "{"]);
});

test.each([
  [() => startSession({ user: "" }), "takes a name"],
  [() => startSession("s"), "takes a name"],
  [() => startSession("s", {}).login("ada"), "session.login({ user })"],
  [() => startSession("s", { n: 0 }).update((data) => data.n++), "must return its new value"],
])("a slip is explained: %#", async (block, sentence) => {
  expect((await attempt(block)).log).toContain(sentence);
});

describe("a POST", () => {
  const post = async (headers, more) =>
    (await visit("", read, { method: "POST", headers: { Host: "uni.example", ...headers }, ...more })).status;

  test.each([
    [{}, 200],
    [{ "Sec-Fetch-Site": "same-origin", Origin: "https://behind-a-proxy.example" }, 200],
    [{ "Sec-Fetch-Site": "none" }, 200],
    [{ Origin: "http://uni.example" }, 200],
    [{ "Sec-Fetch-Site": "cross-site" }, 403],
    [{ "Sec-Fetch-Site": "same-site", Origin: "http://uni.example" }, 403],
    [{ Origin: "http://uni.example.evil.example" }, 403],
    [{ Origin: "http://uni.example:8080" }, 403],
    [{ Origin: "null" }, 403],
  ])("with %j gets %i", async (headers, status) => expect(await post(headers)).toBe(status));

  test("is ours on a port that the server left out of Host", async () =>
    expect(await post({ Origin: "http://uni.example:8080" }, { variables: { SERVER_PORT: "8080" } })).toBe(
      200,
    ));

  test("may come from a trusted origin, and a GET from anywhere", async () => {
    const headers = { "Sec-Fetch-Site": "cross-site", Origin: "https://friend.example" };
    const options = { trustedOrigins: ["https://friend.example"] };
    expect([await post(headers, { options }), await post(headers, { method: "GET" })]).toEqual([200, 200]);
  });
});
