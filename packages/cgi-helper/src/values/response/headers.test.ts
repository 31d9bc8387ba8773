import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { callApp } from "../../gateway/testing.ts";
import * as helper from "../../index.ts";

const { cgi, headersFrom, ResponseHeaders, getCookies } = helper;
const call = (handler, request?) => callApp(cgi(handler), request);

describe("the collection", () => {
  test("names ignore case, take _ for -, and print in their usual spelling and order", () => {
    const headers = new ResponseHeaders()
      .set("x_b", 1)
      .set("www_authenticate", "x")
      .set("ETAG", "e")
      .set("status", 404);
    headers.append("X-B", 2).setIfAbsent("etag", "other").setIfAbsent("x-a", "a");
    expect(headers.toString("\n")).toBe(
      "Status: 404 Not Found\nETag: e\nWWW-Authenticate: x\nX-A: a\nX-B: 1\nX-B: 2\n",
    );
    expect([headers.get("x-b"), headers.getAll("x-b"), headers.status]).toEqual(["1, 2", ["1", "2"], 404]);
  });

  test("delete, clone, clear and the content headers", () => {
    const headers = new ResponseHeaders()
      .set("Content-Type", 'Text/HTML; charset="latin1"')
      .set("Expires", new Date(0))
      .set("Vary", "A");
    expect([headers.mediaType, headers.charset, headers.getDate("expires")]).toEqual([
      "text/html",
      "latin1",
      new Date(0),
    ]);
    const copy = headers.clone();
    expect(headers.removeContentHeaders().names()).toEqual(["Content-Type", "Expires"]);
    expect([headers.delete("vary"), headers.isEmpty, copy.has("vary")]).toEqual(["A", true, true]);
    copy.clear();
    expect([...copy]).toEqual([]);
  });

  test("a bad name or status is an error", () => {
    expect(() => new ResponseHeaders().set("A\nB", 1)).toThrow(/not a header name/);
    expect(() => new ResponseHeaders().set("Status", "soon")).toThrow(/not an HTTP status/);
  });

  test("no string starts another header", () =>
    fc.assert(
      fc.property(
        fc.string({ unit: fc.constantFrom("\r", "\n", "\0", "X: y", " ", ";", '"', "é"), minLength: 1 }),
        (text) => {
          const properties = {
            type: `a/b${text}`,
            location: text,
            attachment: text,
            target: text,
            p3p: text,
            status: `200 ${text}`,
          };
          const lines = headersFrom({ ...properties, cookies: helper.cookie("a", text) })
            .toString()
            .split("\r\n");
          expect(lines).toHaveLength(9);
          expect(lines.join("")).not.toMatch(/[\r\n\0]/);
        },
      ),
      { seed: 3, numRuns: 300 },
    ));
});

describe("properties", () => {
  test("dashes and aliases are understood, and one given twice is an error", () => {
    const headers = headersFrom({
      "-Content_Type": "text/plain",
      "-uri": "/x",
      "-window-target": "w",
      "set-cookie": "a=1",
    });
    expect(headers.names()).toEqual(["Date", "Location", "Content-Type", "Set-Cookie", "Window-Target"]);
    expect(() => headersFrom({ location: "/a", "-url": "/b" })).toThrow(/given twice/);
  });

  test("an attachment may have any name", () => {
    expect(headersFrom({ attachment: 'é "1".csv' }).get("content-disposition")).toBe(
      `attachment; filename="_ _1_.csv"; filename*=UTF-8''%C3%A9%20%221%22.csv`,
    );
  });

  test.each([
    ["now", "Tue, 05 Mar 1996 12:00:00 GMT"],
    ["+30s", "Tue, 05 Mar 1996 12:00:30 GMT"],
    ["-1d", "Mon, 04 Mar 1996 12:00:00 GMT"],
    [784111777, "Sun, 06 Nov 1994 08:49:37 GMT"],
    ["784111777.5", "Sun, 06 Nov 1994 08:49:37 GMT"],
    [0, "Thu, 01 Jan 1970 00:00:00 GMT"],
    ["+3M", "Mon, 03 Jun 1996 12:00:00 GMT"],
    ["Sunday, 06-Nov-94 08:49:37 GMT", "Sun, 06 Nov 1994 08:49:37 GMT"],
    ["Sun Nov  6 08:49:37 1994", "Sun, 06 Nov 1994 08:49:37 GMT"],
  ])("expiry %s", (expires, date) => {
    vi.useFakeTimers({ now: Date.UTC(1996, 2, 5, 12) });
    const headers = headersFrom({ expires });
    vi.useRealTimers();
    expect([headers.get("Expires"), headers.get("Date")]).toEqual([date, "Tue, 05 Mar 1996 12:00:00 GMT"]);
  });

  test("a cookie takes seconds too, and milliseconds are explained", () => {
    expect(helper.cookie("a", "1", { expires: 784111777 })).toContain(
      "Expires=Sun, 06 Nov 1994 08:49:37 GMT",
    );
    expect(() => headersFrom({ expires: 1784111777000 })).toThrow("new Date(1784111777000)");
  });

  test("any expiry gives a date or an error that names it", () =>
    fc.assert(
      fc.property(
        fc.string({ unit: fc.constantFrom(..."+-.019smyx ", "Tue, ", "12:00:00", "Mar"), minLength: 1 }),
        (expires) => {
          let outcome;
          try {
            outcome = headersFrom({ expires }).get("Expires");
          } catch (error) {
            outcome = error.message;
          }
          expect(outcome).toMatch(/ GMT$|is not an expiry/);
        },
      ),
      { seed: 4, numRuns: 500 },
    ));

  test("an empty type sends none, and text goes out in the charset that is named", async () => {
    expect((await call(() => helper.reply("x", { type: "" }))).headers.has("Content-Type")).toBe(false);
    const { bytes } = await call(() => helper.reply(helper.html`é€☃`, { charset: "ISO-8859-1" }));
    expect(bytes.toString("latin1")).toBe("é\x80&#9731;");
  });
});

describe("cookies", () => {
  test("set, replace, read back and delete", () => {
    const headers = new ResponseHeaders();
    helper.setCookie(headers, "a", "old", { domain: "example.org" });
    helper.setCookie(headers, "a", "é;", {
      domain: "example.org",
      secure: true,
      httpOnly: true,
      sameSite: "lax",
    });
    helper.deleteCookie(headers, "b");
    expect(headers.getAll("Set-Cookie")).toEqual([
      "a=%C3%A9%3B; Domain=example.org; Path=/; HttpOnly; Secure; SameSite=Lax",
      "b=; Path=/; Expires=Thu, 01 Jan 1970 00:00:00 GMT",
    ]);
    expect([...getCookies(headers)]).toEqual([
      ["a", "é;"],
      ["b", ""],
    ]);
  });

  test("name, domain and path make a cookie", () => {
    const headers = new ResponseHeaders().set("Set-Cookie", "k=raw; path=/%C3%A9; domain=.Example.org");
    helper.deleteCookie(headers, "k", { path: "/cgi-bin" });
    helper.setCookie(headers, "k", "1", { domain: "example.org", path: "/é" });
    helper.setCookie(headers, "k", "2");
    helper.setCookie(headers, "K", "3");
    helper.setCookie(headers, "k", "4", { path: "/" });
    expect(headers.getAll("Set-Cookie")).toEqual([
      "k=; Path=/cgi-bin; Expires=Thu, 01 Jan 1970 00:00:00 GMT",
      "k=1; Domain=example.org; Path=/%C3%A9",
      "K=3; Path=/",
      "k=4; Path=/",
    ]);
    expect(getCookies(headers).get("k")).toBe("4");
  });

  test("an odd pair does not spoil its neighbours", async () => {
    const Cookie = 'a=1; lone; b=%; c="x y"; d={"k":1};e=Ren%E9e; a=2; __proto__=p';
    const { body } = await call((request) => helper.json([...getCookies(request)]), { headers: { Cookie } });
    expect(JSON.parse(body)).toEqual([
      ["a", "1"],
      ["b", "%"],
      ["c", "x y"],
      ["d", '{"k":1}'],
      ["e", "Renée"],
      ["__proto__", "p"],
    ]);
  });
});

describe("one call each", () => {
  test("redirect keeps a cookie set earlier, and makes its target absolute on request", async () => {
    const { status, headers, body } = await call((_, own) => {
      helper.setCookie(own, "a", "1");
      return helper.redirect("../é x.html", { absolute: true });
    });
    expect([status, headers.get("Location"), headers.has("Date")]).toEqual([
      302,
      "http://localhost/%C3%A9%20x.html",
      true,
    ]);
    expect(body).toContain('href="http://localhost/%C3%A9%20x.html"');
    expect(headers.get("Set-Cookie")).toBe("a=1; Path=/");
  });

  test.each([
    ["/100% sure", "/100%25%20sure"],
    ["/é%20?q=5%&r=%2#%", "/%C3%A9%20?q=5%25&r=%252#%25"],
    ["/a%2Fb?c=d%26e", "/a%2Fb?c=d%26e"],
  ])("the location %s is a valid URL however it is made", async (target, location) => {
    for (const handler of [
      () => helper.redirect(target),
      () => helper.redirect(target, { absolute: true }),
      () => helper.reply("", { status: 201, "-uri": target }),
      () => helper.errorStop(303, "Elsewhere", { headers: { location: target } }),
      (_, headers) => void headers.append("Location", target),
    ]) {
      expect((await call(handler)).headers.get("Location").replace("http://localhost", "")).toBe(location);
    }
  });

  test.each([
    ["noContent", 204],
    ["resetContent", 205],
    ["notModified", 304],
  ])("%s has no body", async (name, status) => {
    expect(await call(() => (helper.print("stray"), helper[name]()))).toMatchObject({
      status,
      body: "",
      log: "stray\n",
    });
  });

  test.each([
    [{ "If-None-Match": '"v1", W/"v2"' }, 304],
    [{ "If-None-Match": '"v1"', "If-Modified-Since": "Fri, 01 Jan 2100 00:00:00 GMT" }, 200],
    [{ "If-Modified-Since": "Thu, 01 Jan 1970 00:00:01 GMT" }, 304],
    [{ "If-Modified-Since": "Thu, 01 Jan 1970 00:00:00 GMT" }, 200],
    [{}, 200],
    ...['"v2-gzip"', 'W/"v2-br"', '"a,b", "v2--gzip"', '"v2";gzip', "v2", "*"].map((tag) => [
      { "If-None-Match": tag },
      304,
    ]),
    ...['"v2-beta"', '"v1-gzip"', '"v1,v2"', '"V2"'].map((tag) => [{ "If-None-Match": tag }, 200]),
    [{ "If-Modified-Since": "Thursday, 01-Jan-70 00:00:01 GMT; length=34" }, 304],
  ])("a conditional GET with %j", async (headers, status) => {
    const handler = (request, own) =>
      helper.isFresh(request, own.set("ETag", '"v2"').set("Last-Modified", new Date(1500)))
        ? helper.notModified()
        : "x";
    expect((await call(handler, { headers })).status).toBe(status);
  });
});

test.each(["2e2", "0xc8", "200.0"])("%s is no status, though it is a way to write 200", (status) => {
  expect(() => new ResponseHeaders().set("Status", status)).toThrow(/not an HTTP status/);
});
