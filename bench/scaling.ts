import { pathFor } from "../packages/cgi-helper/src/storage/json-folder.ts";
import { CgiCall, deployedApp } from "./cgi-call.ts";
import { interleaved } from "./measure.ts";
import type { Row } from "./report.ts";

const VISIT = "Ada Lovelace visited on Tue Mar  5 12:27:16 GMT 1996\n";
const ENTRY = "date=Tue%20Mar%20%205%2012%3A27%3A16%201996\nmessage=Hello%2C%0Aworld\nname=Ada\n=\n";

/** Each kind of input at a size and at ten times that size. */
export async function scaling(): Promise<Row[]> {
  const [environ, visitors, guestbook, todo] = [
    await deployedApp("environ"),
    await deployedApp("visitors-book"),
    await deployedApp("guestbook"),
    await deployedApp("todo"),
  ];
  const upload = (bytes: number): CgiCall =>
    new CgiCall(environ, /a\.txt/, {
      type: "multipart/form-data; boundary=b",
      body: `--b\r\nContent-Disposition: form-data; name="f"; filename="a.txt"\r\n\r\n${"x".repeat(bytes)}\r\n--b--\r\n`,
    });
  const text = (bytes: number): CgiCall =>
    new CgiCall(environ, /é &lt;é/, { body: `a=${"%C3%A9+%3C".repeat(bytes / 10)}` });
  const fields = (count: number): CgiCall =>
    new CgiCall(environ, new RegExp(`field${count - 1}`), {
      body: Array.from({ length: count }, (_, n) => `field${n}=value`).join("&"),
    });
  const sign = (lines: number): CgiCall =>
    new CgiCall(visitors, /^Status: 303/, {
      body: "PersName=Ada&FamName=Lovelace",
      data: { "visitors.dat": VISIT.repeat(lines), "visitors.num": String(lines) },
    });
  const listVisitors = (lines: number): CgiCall =>
    new CgiCall(visitors, /Lovelace/, { query: "visitor=1", data: { "visitors.dat": VISIT.repeat(lines) } });
  const read = (entries: number): CgiCall =>
    new CgiCall(guestbook, /world/, { data: { chatfile: ENTRY.repeat(entries) } });
  const post = (entries: number): CgiCall =>
    new CgiCall(guestbook, /^Status: 303/, {
      body: "message=Hello",
      data: { chatfile: ENTRY.repeat(entries) },
    });
  const cookie = "todo-session=id0";
  const showList = (users: number): CgiCall =>
    new CgiCall(todo, /To do for user0/, { cookie, data: todoData(users) });
  const saveItem = (users: number): CgiCall =>
    new CgiCall(todo, /^Status: 303/, { cookie, body: "action=save&id=1&text=Tea", data: todoData(users) });

  return [
    ...(await tenfold("bytes of upload", upload, 1_000_000)),
    ...(await tenfold("bytes of text", text, 200_000)),
    ...(await tenfold("fields", fields, 1000)),
    ...(await tenfold("visitors, signing", sign, 100_000)),
    ...(await tenfold("visitors, listing", listVisitors, 100_000)),
    ...(await tenfold("guestbook entries, reading", read, 10_000)),
    ...(await tenfold("guestbook entries, posting", post, 10_000)),
    ...(await tenfold("sessions and accounts, reading", showList, 1000, 1.2)),
    ...(await tenfold("sessions and accounts, saving", saveItem, 1000, 1.2)),
  ];
}

/** The files of so many users of todo, each logged in. */
function todoData(users: number): Record<string, string> {
  const data: Record<string, string> = {};
  for (let n = 0; n < users; n++) {
    const user = `user${n}`;
    data[pathFor("todo-session", `id${n}`)] = JSON.stringify({ data: { user } });
    data[pathFor("todo-accounts", user)] = JSON.stringify({ name: user, hash: "" });
    data[pathFor("todo-lists", user)] = JSON.stringify([{ id: "1", text: "Milk", done: false }]);
  }
  return data;
}

async function tenfold(
  what: string,
  callWith: (size: number) => CgiCall,
  size: number,
  atMost = 10,
): Promise<Row[]> {
  const [small, large] = [callWith(size), callWith(size * 10)];
  const memory = await interleaved([small, large], 3, (call) => call.peakMebibytes());
  const time = await interleaved([small, large], 5, (call) => call.milliseconds(2));
  const measure = `10 × ${size.toLocaleString("en")} ${what}`;
  return [
    { measure: `${measure}: time`, figure: time(large), against: time(small), unit: "ms", atMost },
    { measure: `${measure}: memory`, figure: memory(large), against: memory(small), unit: "MiB", atMost },
  ];
}
