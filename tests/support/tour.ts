import { expect } from "vitest";
import { http } from "./http.ts";

const JSON_PLEASE = { Accept: "application/json" };
const UPLOAD = {
  headers: { ...JSON_PLEASE, "Content-Type": "multipart/form-data; boundary=b" },
  body: Buffer.from(
    `--b\r\nContent-Disposition: form-data; name="f"; filename="a;b.bin"\r\n\r\n${"\xff\0".repeat(150_000)}\r\n--b--\r\n`,
    "latin1",
  ),
};

/** Uses all the apps on a site with no data yet, checks each answer, and returns them for comparing. */
export async function tour(url, extension = "cgi") {
  const seen = [];
  const visit = async (path, call, status, shown) => {
    const result = await http(
      url,
      path.startsWith("/") ? path : `cgi-bin/${path.replace(/^[\w-]+/, `$&.${extension}`)}`,
      call,
    );
    expect([path, result.status, result.body]).toEqual([path, status, expect.stringMatching(shown)]);
    // Dates differ from run to run, and the environment from server to server.
    const body = result.body
      .replace(/\w{3} \w{3} [ \d]\d [\d:]{8} GMT \d{4}|"environment":\{.*?\},"fields"/g, "")
      .replaceAll(`"${new URL(url).pathname}`, '"/')
      .replaceAll(".fcgi", ".cgi");
    seen.push({ status, type: result.headers["content-type"], allow: result.headers.allow, body });
    return result.headers;
  };

  await visit("addup", {}, 200, /name="FirstNumber"/);
  await visit("addup?FirstNumber=0.1&SecondNumber=0.2", {}, 200, /0\.1 plus 0\.2 is 0\.3</);
  await visit("addup", { body: "field1=54&field2=22" }, 200, /54 plus 22 is 76/);
  await visit("addup", { body: "FirstNumber=%3Cb%3E" }, 422, /value="&lt;b&gt;"/);
  await visit("addup", { body: "" }, 422, /Please type a number/);
  await visit("addup?--help", {}, 422, /Please type a number/);
  await visit("addup", { method: "PUT", body: "a=1" }, 405, /does not take PUT/);
  await visit(
    "addup",
    { body: "{}", headers: { "Content-Type": "application/json" } },
    415,
    /not as application\/json/,
  );
  await visit("addup", { body: "a".repeat(2_200_000) }, 413, /at most 2097152 bytes/);
  await visit("addup", { body: "a".repeat(10_500_000) }, 413, /at most 10485760 bytes/);

  const signed = await visit("visitors-book", { body: "PersName=Zo%EB&FamName=Byron" }, 303, /Moved/);
  await visit(signed.location, {}, 200, /Hello, Zoë!.*visitor number 1\b.*Zoë Byron visited on/s);
  const posted = await visit("guestbook", { body: "name=Ada&message=%3Cb%3E%0D%0A%805" }, 303, /Moved/);
  await visit(posted.location, {}, 200, /value="Ada".*&lt;b&gt;\n€5/s);

  await visit("counter", {}, 200, /visit number 1\./);
  await visit("counter", { method: "HEAD" }, 200, /^$/);
  expect((await visit("counter?format=svg", {}, 200, /^<svg.*aria-label="2"/s))["cache-control"]).toContain(
    "no-store",
  );

  await visit(
    "environ/a%20b?q=1",
    UPLOAD,
    200,
    /"PATH_INFO":"\/a b".*"fields":\[\["q","1"\]\].*"a;b\.bin".*"size":300000/,
  );
  await visit(
    "environ",
    { headers: { ...JSON_PLEASE, Cookie: "id=s3cret" } },
    200,
    /"HTTP_COOKIE":"\(hidden\)"/,
  );
  await visit("dice?roll=4d6kh3%2B2&seed=1", {}, 200, /4d6kh3\+2 gives a total/);
  await visit("stats?seed=1", { headers: JSON_PLEASE }, 200, /"hitPoints":\d+/);
  await visit("response-form", { body: "name=Ada&computer=Macintosh" }, 422, /"Macintosh" selected/);
  await visit("response-form", { body: "name=Ada&email=a%40b.c" }, 200, /Thank you, Ada/);

  const signedUp = await visit("todo", { body: "action=signup&user=Ada&password=open+sesame" }, 303, /Moved/);
  const headers = { Cookie: signedUp["set-cookie"][0].split(";")[0] };
  await visit("todo", { headers }, 200, /To do for Ada/);
  await visit("todo", { body: "action=logout", headers }, 303, /Moved/);
  await visit("todo", { headers }, 200, /Log in to see your list/);

  for (const path of ["cgi-data/chatfile", "../cgi-data/chatfile", "cgi-bin/chatfile", "chatfile"]) {
    expect((await http(url, path)).status).toBeGreaterThanOrEqual(400);
  }
  return seen;
}
