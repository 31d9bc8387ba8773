import { mkdirSync, utimesSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { getCookies, startSession } from "../index.ts";
import { pathFor } from "../storage/json-folder.ts";
import { useDataFolder } from "../test-support/data-folder.ts";

const { path, call } = useDataFolder();
const HOUR = 3_600_000;
afterEach(() => vi.useRealTimers());

const logIn = (options, request) =>
  call(() => startSession("s", { user: "" }, options).login({ user: "Ada" }), request);

/** Comes back every 23 hours, and gives the age in days at which the session is first found ended. */
async function daysLived(id, options) {
  const start = Date.now();
  const handler = async () => {
    const session = startSession("s", { user: "" }, options);
    if (session.read().user && Date.now() === start + 23 * HOUR) {
      await session.flash("Hello");
      await session.takeFlash();
      utimesSync(pathFor(path("s"), id), new Date(), new Date());
    }
    return session.read().user;
  };
  for (let hours = 0; hours < 40 * 24; hours += 23) {
    vi.setSystemTime(start + hours * HOUR);
    const { body } = await call(handler, { headers: { Cookie: `s=${id}` } });
    if (body !== "Ada") return Math.floor(hours / 24);
  }
  return Infinity;
}

test.each([
  [{}, 30],
  [{ maxSeconds: 3 * 86_400 }, 3],
  [{ idleSeconds: 90 * 86_400 }, Infinity],
])("with %j a session in daily use ends on day %d", async (options, days) => {
  const id = getCookies((await logIn(options)).headers).get("s");
  expect(await daysLived(id, options)).toBe(days);
});

test("a stored session that holds no start goes on, and ends too", async () => {
  const file = pathFor(path("s"), "old");
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, '{ "data": { "user": "Ada" } }');
  expect(await daysLived("old")).toBe(30);
});

test("behind a proxy, secure marks the cookie and lets the site's own form in", async () => {
  const request = { form: {}, headers: { Host: "example.org", Origin: "https://example.org" } };
  expect((await logIn({ secure: true }, request)).headers.get("Set-Cookie")).toContain("; Secure");
  expect((await logIn({}, request)).status).toBe(403);
});

test("a form whose origin is withheld is refused with that cause", async () => {
  const { status, body } = await logIn({}, { form: {}, headers: { Origin: "null" } });
  expect(status).toBe(403);
  expect(body).toContain("Referrer-Policy: no-referrer");
  expect(body).not.toContain("another site");
});
