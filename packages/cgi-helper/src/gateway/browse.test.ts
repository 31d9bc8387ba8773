import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import * as h from "../index.ts";
import { browse } from "./testing.ts";

const app = h.cgi(async (request, headers) => {
  const { set, path, drop, to, status } = Object.fromEntries(request.query);
  if (set) h.setCookie(headers, set, "é;", { path });
  if (drop) h.deleteCookie(headers, drop);
  if (request.form.has("count")) await h.counter("n").increment();
  if (to) {
    h.log.message("Moving on");
    return h.redirect(to === "self" ? "?to=self" : to, { status: Number(status ?? 303) });
  }
  const cookies = Object.fromEntries(h.getCookies(request));
  return h.json({ cookies, count: h.counter("n").read(), asked: `${request.method} ${request.pathInfo}` });
});
const seen = async (page) => JSON.parse((await page).body);

test("visitors share the data, and each has their own cookies", () =>
  browse(app, async (ada) => {
    await ada.post({ count: 1 }, "?set=a");
    await ada.get("?set=b&path=/elsewhere");
    expect(await seen(ada.get())).toEqual({ cookies: { a: "é;" }, count: 1, asked: "GET " });
    expect(await seen(ada.another().get())).toEqual({ cookies: {}, count: 1, asked: "GET " });
    await ada.get("?drop=a");
    expect((await seen(ada.get())).cookies).toEqual({});
  }));

test.each([
  [303, "GET /é"],
  [307, "POST /é"],
])("a redirect with %i leads to %s, with its cookie and its log", (status, asked) =>
  browse(app, async (ada) => {
    const page = await ada.post({}, `?set=a&to=test.cgi/é&status=${status}`);
    expect(await seen(page)).toMatchObject({ asked, cookies: { a: "é;" } });
    expect(page.url).toBe("http://localhost/cgi-bin/test.cgi/%C3%A9");
    expect(page.log).toContain("Moving on");
  }),
);

test("the browser stays within the program, and out of circles", () =>
  browse(app, async (ada) => {
    expect((await ada.get("?to=/index.html")).status).toBe(303);
    await expect(ada.get("/index.html")).rejects.toThrow("not in the program");
    await expect(ada.get("?to=self")).rejects.toThrow("in a circle");
  }));

test("the data is deleted even if the test fails", async () => {
  let folder;
  const visit = browse(
    h.cgi(() => h.dataPath("a").slice(0, -2)),
    async (ada) => {
      folder = (await ada.get()).body;
      throw new Error(`There: ${existsSync(folder)}`);
    },
  );
  await expect(visit).rejects.toThrow("There: true");
  expect(existsSync(folder)).toBe(false);
});
