import { once } from "node:events";
import { connect } from "node:net";
import { beforeAll, describe, expect, test } from "vitest";
import { answersOn, ask, converse, record, requestRecords, startFastCgi } from "../support/fastcgi.ts";
import { buildProgram, sleep, until } from "../support/programs.ts";

let script;
beforeAll(async () => {
  script = await buildProgram(`import { setTimeout as pause } from "node:timers/promises";
  let ticks = 0;
  const tick = (text = "tick") => { ticks++; h.print(text); h.flush(); };
  const loops = {
    awaiting: async () => { for (;;) await pause(1, tick()); },
    busy: () => { for (;;) tick(); },
    interval: () => new Promise(() => setInterval(tick, 1)),
    silent: async () => { for (tick(); ; await pause(1)) tick(""); },
  };
  export default h.cgi(async ({ fields }, headers) => {
    headers.set("Content-Type", "text/plain");
    if (fields.has("loop")) return loops[fields.get("loop")]();
    if (fields.has("ticks")) return String(ticks);
    for (let n = 0; n < Number(fields.get("flush") ?? 0); n++) tick(String(n % 10).repeat(2 ** 20));
    await pause(20);
    return "x".repeat(Number(fields.get("return") ?? 0) * 2 ** 20) + "end";
  });`);
});

const ticksOf = async (server) => Number((await ask(server, { query: "ticks" })).body);

async function expectStopped(server) {
  await until(async () => {
    const before = await ticksOf(server);
    await sleep(50);
    return (await ticksOf(server)) === before;
  }, "the handler to stop");
  expect(server.log).toBe("");
}

describe("a handler that flushes for ever is stopped", () => {
  test.each([
    ["awaiting", { tcp: true }],
    ["busy", {}],
    ["interval", {}],
    ["silent", {}],
  ])("when the server goes away: %s, %j", async (loop, transport) => {
    const server = await startFastCgi(script, {}, transport);
    const socket = connect(server.address);
    socket.write(requestRecords({ query: `loop=${loop}` }));
    await once(socket, "data");
    socket.destroy();
    await expectStopped(server);
  });

  test("by an abort, which spares the rest of the connection", async () => {
    const server = await startFastCgi(script);
    const socket = connect(server.address);
    socket.write(requestRecords({ keep: true, query: "loop=awaiting" }));
    await once(socket, "readable");
    socket.write(Buffer.concat([record(2, 1), requestRecords({ id: 2 })]));
    expect(await answersOn(socket)).toMatchObject({ 1: { code: 1 }, 2: { code: 0 } });
    await expectStopped(server);
  });

  test("once a HEAD has its header", async () => {
    const server = await startFastCgi(script);
    const answer = await ask(server, { query: "loop=awaiting", variables: { REQUEST_METHOD: "HEAD" } });
    expect(answer).toMatchObject({ status: 200, body: "", code: 0 });
    await expectStopped(server);
  });

  test("when the server stalls, before much has piled up", async () => {
    const server = await startFastCgi(script);
    const stalled = connect(server.address);
    stalled.write(requestRecords({ query: "flush=300" }));
    await once(stalled, "readable");
    await expectStopped(server);
    expect(await ticksOf(server)).toBeLessThan(25);
    expect((await answersOn(stalled))[1].code).toBeUndefined();
  });
});

test("a server that reads gets all that is flushed without a pause, and all that is returned", async () => {
  const { body, code } = await ask(await startFastCgi(script), { query: "flush=24&return=4" });
  const flushed = Array.from({ length: 24 }, (_, n) => String(n % 10).repeat(2 ** 20));
  expect([body === `${flushed.join("")}${"x".repeat(2 ** 22)}end`, code]).toEqual([true, 0]);
});

describe("a server that closes its own direction", () => {
  const halfClosed = (server, bytes) => answersOn(connect(server.address).end(bytes));

  test.each([false, true])("gets every answer whole, and then the close (TCP: %s)", async (tcp) => {
    const requests = [1, 2].map((id) => requestRecords({ id, keep: true, query: "flush=1&return=1" }));
    const unfinished = requestRecords({ id: 3, keep: true }).subarray(0, 30);
    const server = await startFastCgi(script, {}, { tcp });
    const answers = await halfClosed(server, Buffer.concat([...requests, unfinished]));
    const bodyLength = ({ stdout }) => stdout.split("\r\n\r\n")[1].length;
    expect(Object.values(answers).map(bodyLength)).toEqual([2 ** 21 + 3, 2 ** 21 + 3]);
  });

  test.each(["9", ""])("in the middle of a body of length %j gets 400", async (CONTENT_LENGTH) => {
    const bytes = requestRecords({ body: "a=1", variables: { CONTENT_LENGTH } });
    const answers = await halfClosed(await startFastCgi(script), bytes.subarray(0, -record(5, 1).length));
    expect(answers[1].stdout).toMatch(/^Status: 400/);
  });
});

test.each([process.versions.node, "99.0.0"])(
  "Node %s reads pieces of any size, and a refused body to its end",
  async (node) => {
    const echo = await buildProgram(`Object.defineProperty(process.versions, "node", { value: "${node}" });
    export default h.cgi((request) => request.text(), { limits: { bodyBytes: 200_000 } });`);
    const server = await startFastCgi(echo);
    const body = "0123456789".repeat(18_000);
    const bytes = requestRecords({ body });
    const socket = connect(server.address);
    for (let at = 0; at < bytes.length; at += 63_000)
      await sleep(20).then(() => socket.write(bytes.subarray(at, at + 63_000)));
    expect((await answersOn(socket.end()))[1].stdout.endsWith(`\r\n\r\n${body}`)).toBe(true);
    expect((await ask(server, { body: body.repeat(10) })).status).toBe(413);
    process.kill(server.pid, "SIGTERM");
    expect([(await server.ended)[0], server.log]).toEqual([0, ""]);
  },
);

describe("FCGI_WEB_SERVER_ADDRS", () => {
  test.each(["127.0.0.2, 127.0.0.1", "::ffff:127.0.0.1", ""])(
    "%j lets this machine in",
    async (addresses) => {
      const server = await startFastCgi(script, { FCGI_WEB_SERVER_ADDRS: addresses }, { tcp: true });
      expect((await ask(server)).status).toBe(200);
    },
  );

  test.each([
    ["127.0.0.11", true, "does not list 127.0.0.1\n"],
    ["localhost", true, "“localhost”, which is not an IP address"],
    ["127.0.0.1", false, "does not list a Unix socket"],
  ])("%j keeps it out (TCP: %s)", async (addresses, tcp, why) => {
    const server = await startFastCgi(script, { FCGI_WEB_SERVER_ADDRS: addresses }, { tcp });
    // The close may come as a reset.
    expect(await converse(server, requestRecords()).catch(() => ({}))).toEqual({});
    await until(() => server.log.includes(why), "the reason in the log");
  });
});
