import { spawn } from "node:child_process";
import { once } from "node:events";
import { connect } from "node:net";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { NODE_PATH, scratch } from "./programs.ts";

/** Starts a script as a FastCGI server does: with a listening socket as descriptor 0. */
export async function startFastCgi(script, env = {}, { tcp = false } = {}) {
  const path = tcp ? "" : join(scratch(), "socket");
  const keeper = spawn(process.execPath, ["-e", KEEPER, path, script], {
    env: { PATH: NODE_PATH, ...env },
    stdio: ["ignore", "pipe", "pipe"],
  });
  const [pid, port] = JSON.parse(String((await once(keeper.stdout, "data"))[0]));
  const server = {
    path,
    address: tcp ? { host: "127.0.0.1", port } : { path },
    pid,
    log: "",
    ended: once(keeper, "close"),
  };
  keeper.stderr.on("data", (text) => (server.log += text));
  onTestFinished(() => void (keeper.exitCode === null && process.kill(server.pid, "SIGKILL")));
  return server;
}

// Closing a listener removes its file, so the file is renamed first.
const KEEPER = `
const [, path, script] = process.argv;
const server = require("net").createServer().listen(path ? path + "~" : { host: "127.0.0.1", port: 0 }, () => {
  const child = require("child_process").spawn(script, { stdio: [server._handle.fd, "ignore", "inherit"], timeout: 120000 });
  if (path) require("fs").renameSync(path + "~", path);
  const { port } = server.address();
  server.close();
  console.log(JSON.stringify([child.pid, port]));
  child.on("exit", (code) => process.exit(code ?? 99));
});`;

/** Written apart from the helper's own encoder, so that the two check each other. */
export function record(type, id, content = "") {
  const bytes = Buffer.from(content);
  return Buffer.concat([
    Buffer.from([1, type, id >> 8, id, bytes.length >> 8, bytes.length, 3, 0]),
    bytes,
    Buffer.alloc(3),
  ]);
}

export function requestRecords({
  id = 1,
  keep = false,
  role = 1,
  query = "",
  body = "",
  variables = {},
} = {}) {
  const all = {
    REQUEST_METHOD: body ? "POST" : "GET",
    QUERY_STRING: query,
    CONTENT_LENGTH: String(body.length),
    ...variables,
  };
  const pairs = Object.entries(all).map(
    ([name, value]) => String.fromCharCode(name.length, value.length) + name + value,
  );
  const input = (body.match(/[^]{1,60000}/g) ?? []).map((piece) => record(5, id, piece));
  return Buffer.concat([
    record(1, id, [0, role, Number(keep), 0, 0, 0, 0, 0]),
    record(4, id, pairs.join("")),
    record(4, id),
    ...input,
    record(5, id),
  ]);
}

/** Sends bytes, and collects the answer by request id until the server closes or `count` requests have ended. */
export function converse({ address }, bytes, count = Infinity) {
  const socket = connect(address);
  socket.write(bytes);
  return answersOn(socket, count);
}

export async function answersOn(socket, count = Infinity) {
  const answers = {};
  let rest = Buffer.alloc(0);
  for await (const piece of socket) {
    rest = Buffer.concat([rest, piece]);
    while (rest.length >= 8 && rest.length >= 8 + rest.readUInt16BE(4)) {
      const content = rest.subarray(8, 8 + rest.readUInt16BE(4));
      const answer = (answers[rest.readUInt16BE(2)] ??= { stdout: "", stderr: "" });
      if (rest[1] === 3) Object.assign(answer, { code: content[3], protocolStatus: content[4] });
      else answer[rest[1] === 7 ? "stderr" : "stdout"] += content;
      if ([3, 10, 11].includes(rest[1]) && --count === 0) return answers;
      rest = rest.subarray(8 + content.length);
    }
  }
  return answers;
}

export async function ask(server, request) {
  const answer = (await converse(server, requestRecords(request)))[1];
  const [head, body] = answer.stdout.split("\r\n\r\n");
  return { ...answer, head, body, status: Number(head.slice(8, 11)) };
}
