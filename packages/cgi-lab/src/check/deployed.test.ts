import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { deployedSolution, postingNotice } from "./deployed.ts";
import { NotMarked } from "./site.ts";

const GET = { method: "GET", target: "/a.cgi", headers: [], body: Buffer.alloc(0) };

async function siteWith(handler, { seconds = 30, login = "" } = {}) {
  const server = createServer(handler).listen(0, "127.0.0.1");
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, "listening");
  const url = new URL(`http://${login}127.0.0.1:${server.address().port}/a.cgi#top`);
  return { server, url, site: deployedSolution(url, seconds).open() };
}

test("a request arrives as it was given, and the answer keeps each cookie apart", async () => {
  const { site } = await siteWith(async (request, response) => {
    response.writeHead(303, { "Set-Cookie": ["a=1", "b=2"], Location: "/b.cgi" });
    response.end([request.method, request.url, request.headers.cookie, await text(request)].join(" "));
  });
  const sent = {
    method: "POST",
    target: "/a.cgi?x=%E9",
    headers: [["Cookie", "k=v"]],
    body: Buffer.from("é"),
  };
  const { status, headers, body } = await site.answer(sent);
  expect([status, body.toString()]).toEqual([303, "POST /a.cgi?x=%E9 k=v é"]);
  expect(headers.filter(([name]) => name === "set-cookie").map(([, value]) => value)).toEqual(["a=1", "b=2"]);
});

test("only the same scheme, host and port are on the site", async () => {
  const { site, url } = await siteWith();
  const links = [
    "b.cgi",
    "/~bob/",
    `https://${url.host}/`,
    "http://127.0.0.1:1/",
    `//localhost:${url.port}/`,
    "file:///a",
  ];
  expect(links.filter((link) => site.locate(new URL(link, site.address)))).toEqual(["b.cgi", "/~bob/"]);
});

test("a password in the address is sent, and never shown", async () => {
  const echo = (request, response) => response.end(request.headers.authorization);
  const { site, url } = await siteWith(echo, { login: "ada:sesame@" });
  expect((await site.answer(GET)).body.toString()).toBe(`Basic ${btoa("ada:sesame")}`);
  expect([site.address.href, site.replay(GET), postingNotice([url.href])].join()).not.toContain("sesame");
});

test.each([
  [404, {}, "answers with status 404"],
  [403, {}, "answers with status 403"],
  [302, { Location: "https://127.0.0.1:1/login" }, "leads to another origin"],
])(
  "status %i at the address itself is not marked, but is an answer elsewhere",
  async (status, headers, said) => {
    const { site } = await siteWith((_, response) => response.writeHead(status, headers).end());
    await expect(site.answer(GET)).rejects.toSatisfy(
      (error) => error instanceof NotMarked && error.message.includes(said),
    );
    expect(await site.answer({ ...GET, target: "/a.cgi?id=9" })).toMatchObject({ status });
  },
);

test("a server that is down is not marked", async () => {
  const { site, server } = await siteWith();
  await once(server.close(), "close");
  await expect(site.answer(GET)).rejects.toBeInstanceOf(NotMarked);
});

test.each([
  ["hang", 1, (_, response) => response.write("never ends")],
  ["crash", 30, (request) => request.socket.destroy()],
  ["flood", 30, (_, response) => response.end(Buffer.alloc(9_000_000))],
  ["bad header", 30, (_, response) => response.end("#!/usr/bin/perl\nprint;")],
])("a %s is the program's fault", async (cause, seconds, handler) => {
  const { site } = await siteWith(handler, { seconds });
  expect(await site.answer(GET)).toMatchObject({ cause });
});
