import { once } from "node:events";
import { connect } from "node:net";
import { beforeAll, expect, test } from "vitest";
import { ask, converse, record, requestRecords, startFastCgi } from "../support/fastcgi.ts";
import { buildProgram, inParallel, sleep, until } from "../support/programs.ts";
import { Store } from "../support/storage.ts";
import { APP_STORES } from "../support/stores.ts";

let script;
beforeAll(async () => {
  script = await buildProgram(`console.log("loading");
  export default h.cgi(async ({ fields }, headers) => {
    const who = fields.get("who") ?? "";
    const pause = () => new Promise((go) => setTimeout(go, Number(fields.get("wait") ?? 0)));
    console.log(who);
    headers.set("X-Who", who);
    if (fields.has("wait")) process.stderr.write("waiting\\n");
    await pause();
    console.warn(who);
    h.validate(fields, { who: (text) => (fields.has("invalid") ? h.problem(text) : text) });
    await pause();
    switch (fields.get("do")) {
      case "stop": h.errorStop(403, who);
      case "throw": throw new Error(who);
      case "timer": await new Promise(() => setTimeout(() => { throw new Error(who); }));
      case "reject": Promise.reject(new Error(who)); break;
      case "exit": process.exit(0);
      case "never": await new Promise(() => {});
    }
    return h.page("pid " + process.pid, h.form(h.textField("who")));
  }, { warnings: "foot", limits: { handlerSeconds: 3, bodyBytes: 300000 } });`);
});

test("nothing leaks between simultaneous requests, and a failure ends only its own", async () => {
  const server = await startFastCgi(script);
  const kinds = Object.entries({
    "": 200,
    invalid: 422,
    "do=stop": 403,
    "do=throw": 500,
    "do=timer": 500,
    "do=reject": 500,
    "do=exit": 200,
    "do=never": 500,
  });
  await inParallel(64, 64, async (n) => {
    const [kind, status] = kinds[n % kinds.length];
    const answer = await ask(server, { body: `who=who${n}x&wait=${(n * 7) % 30}&${kind}` });
    expect([kind, answer.status]).toEqual([kind, status]);
    expect(new Set((answer.stdout + answer.stderr).match(/who\d+x/g))).toEqual(new Set([`who${n}x`]));
  });
  expect((await ask(server, {})).body).toContain(`pid ${server.pid}`);
  expect(server.log.replaceAll("waiting\n", "")).toBe("loading\n");
});

test("one connection carries requests side by side, and stays open when asked to", async () => {
  const requests = [1, 2, 300].map((id) =>
    requestRecords({ id, keep: true, query: `who=n${id}&wait=${id === 1 ? 50 : 0}` }),
  );
  const answers = await converse(await startFastCgi(script), Buffer.concat(requests), 3);
  for (const id of [1, 2, 300])
    expect(answers[id]).toMatchObject({ code: 0, stdout: expect.stringContaining(`X-Who: n${id}\r\n`) });
});

test("management records, an unknown role and an abort are answered", async () => {
  const server = await startFastCgi(script);
  expect((await converse(server, record(9, 0, "\x0f\0FCGI_MPXS_CONNS"), 1))[0].stdout).toBe(
    "\x0f\x01FCGI_MPXS_CONNS1",
  );
  expect((await converse(server, record(42, 0), 1))[0].stdout).toBe("*\0\0\0\0\0\0\0");
  expect((await converse(server, requestRecords({ role: 2 })))[1].protocolStatus).toBe(3);
  expect(
    (await converse(server, Buffer.concat([requestRecords({ query: "do=never" }), record(2, 1)])))[1],
  ).toMatchObject({ stdout: "", code: 1 });
});

test("a malformed record closes only its connection", async () => {
  const server = await startFastCgi(script);
  const inFlight = ask(server, { query: "wait=200" });
  const begin = requestRecords().subarray(0, 19);
  for (const bytes of [
    Buffer.from("GET / HTTP/1.0\r\n\r\n"),
    record(1, 1, "x"),
    Buffer.concat([begin, record(4, 1, "\x09\x09ab"), record(4, 1)]),
  ]) {
    expect(await converse(server, bytes)).toEqual({});
  }
  expect((await inFlight).status).toBe(200);
});

test("the limits of plain CGI hold", async () => {
  const server = await startFastCgi(script);
  const large = `who=${"x".repeat(200_000)}`;
  expect((await ask(server, { body: large })).status).toBe(200);
  expect((await ask(server, { body: large + large })).status).toBe(413);
  expect(
    (
      await ask(server, {
        body: large + large,
        variables: { CONTENT_LENGTH: "", HTTP_TRANSFER_ENCODING: "chunked" },
      })
    ).status,
  ).toBe(413);
  expect((await ask(server, { body: "a&".repeat(10_001) })).status).toBe(413);
  expect((await ask(server, { body: "a=1", variables: { CONTENT_LENGTH: "9" } })).status).toBe(400);
});

test("SIGTERM lets a request in flight finish", async () => {
  const server = await startFastCgi(script);
  const inFlight = ask(server, { query: "wait=300" });
  await until(() => server.log.includes("waiting"), "the request");
  process.kill(server.pid, "SIGTERM");
  expect([(await inFlight).status, (await server.ended)[0]]).toEqual([200, 0]);
});

test("a program that throws at load answers each request with its error page", async () => {
  const server = await startFastCgi(await buildProgram('JSON.parse("{"); export default h.cgi(() => "");'));
  for (const pause of [0, 50]) {
    await sleep(pause);
    expect(await ask(server, {})).toMatchObject({
      status: 500,
      stderr: expect.stringContaining("SyntaxError"),
    });
  }
});

test.each(Object.keys(APP_STORES))(
  "%s is exact within one process, across two, and beside plain CGI",
  async (name) => {
    const store = await Store.of(name);
    const servers = [
      await startFastCgi(store.script),
      await startFastCgi(store.script, { CGI_DATA_DIR: store.folder }),
    ];
    const writes = await inParallel(120, 20, async (n) => {
      if (n % 12 === 0) return store.write(`v${n}`);
      const answer = await ask(
        servers[n % 2],
        store.call(`v${n}`, { variables: n % 2 ? { CGI_DATA_DIR: "" } : {} }),
      );
      return { name: `v${n}`, number: store.numberIn?.(answer) };
    });
    store.expectExactly(writes);
  },
);

test("what is flushed reaches the server while the program is still at work", async () => {
  const server = await startFastCgi(
    await buildProgram(
      'export default h.cgi(() => { h.print("early"); h.flush(); return new Promise(() => {}); });',
    ),
  );
  const socket = connect(server.path);
  socket.write(requestRecords());
  const [first] = await once(socket, "data");
  socket.destroy();
  expect(String(first)).toMatch(/early$/);
});

test("a request that ends process.stdout or opens a console group spoils nothing for the next", async () => {
  const server = await startFastCgi(
    await buildProgram(`import { pipeline } from "node:stream/promises";
    export default h.cgi(async () => {
      console.group("group");
      console.dir({ a: 1 });
      console.error("for the log");
      await pipeline(["piped"], process.stdout);
    });`),
  );
  for (const answer of [await ask(server), await ask(server)]) {
    expect(answer.body).toContain("<pre>group\n{ a: 1 }\npiped</pre>");
    expect(answer.stderr).toBe("for the log\n");
  }
});
