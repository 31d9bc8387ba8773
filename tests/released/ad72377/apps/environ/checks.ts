import { isDeepStrictEqual } from "node:util";
import {
  answersHead,
  core,
  escapesMarkup,
  extra,
  hasPlainPage,
  refusesOtherMethods,
  validHeader,
  type Page,
} from "@cgi-lab/cli/checks";

const CGI_NAME =
  /(?<![A-Z_])(?:(?:HTTP|REQUEST|SERVER|REMOTE|SCRIPT|CONTEXT)_[A-Z_]*[A-Z]|QUERY_STRING|DOCUMENT_ROOT|GATEWAY_INTERFACE)(?![A-Z_])/g;

/** By bytes, as most languages sort; with _ before the letters; or without it, as a dictionary does. */
const SORT_KEYS = [
  (name: string) => name,
  (name: string) => name.toLowerCase(),
  (name: string) => name.replaceAll("_", ""),
];

/** The page may also name a variable elsewhere, so it is enough that the sorted list can be found in it. */
function holdsSorted(shown: string[]): boolean {
  return SORT_KEYS.some((keyOf) => {
    const sorted = [...new Set(shown.map(keyOf))].sort();
    return (
      shown.map(keyOf).reduce((found, key) => found + Number(key === sorted[found]), 0) === sorted.length
    );
  });
}

/** The browser's variables and the server's may be two lists. */
function isSorted({ text }: Page): boolean {
  const shown = text.match(CGI_NAME) ?? [];
  const lists = [true, false].map((isHeader) =>
    shown.filter((name) => name.startsWith("HTTP_") === isHeader),
  );
  return new Set(shown).size >= 4 && lists.every(holdsSorted);
}

const UPLOAD =
  '--x\r\nContent-Disposition: form-data; name="f"; filename="a.txt"\r\nContent-Type: text/plain\r\n\r\nabc\r\n--x--\r\n';

export default [
  validHeader,
  core("It lists the CGI variables, each with its name and value.", async (visitor) => {
    const [colour, agent] = [visitor.draw.word(), visitor.draw.word()];
    const page = await visitor.get(`colour=${colour}`, { headers: { "User-Agent": agent } });
    if (page.text.includes(colour) || page.text.includes(agent)) visitor.sawWork();
    const sent = ["REQUEST_METHOD", "GET", "QUERY_STRING", `colour=${colour}`, "HTTP_USER_AGENT", agent];
    for (const text of [...sent, "REMOTE_ADDR", "SERVER_NAME"])
      page.expectText(text, "Go through the whole environment, and print each name with its value.");
  }),
  core("The variables are sorted by name.", async (visitor) => {
    // So many that no order of a hash is the sorted one by luck.
    const names = Array.from({ length: 12 }, () => `X-${visitor.draw.word()}`);
    const page = await visitor.get("", { headers: Object.fromEntries(names.map((name) => [name, "1"])) });
    page.expect(
      isSorted(page),
      "the names in the order of the alphabet",
      "Sort the names before you print them.",
    );
  }),
  escapesMarkup(async (visitor, markup) => [
    await visitor.get({ [markup]: markup }, { headers: { "User-Agent": markup } }),
  ]),

  extra("It hides the values of cookies, credentials and the server's own variables.", async (visitor) => {
    const headers = { Cookie: "id=s3cret", Authorization: "Bearer s3cret" };
    const page = await visitor.get("", { headers, variables: { DATABASE_URL: "s3cret" } });
    page.expect(
      !page.body.includes("s3cret"),
      "no s3cret anywhere",
      "Show the values only of variables that you know to be harmless.",
    );
  }),
  extra("It lists each field with all its values.", async (visitor) => {
    const computer = [visitor.draw.word(), `${visitor.draw.word()} system`];
    const page = await visitor.post({ computer });
    for (const text of ["computer", ...computer]) page.expectText(text, "A name can be sent more than once.");
  }),
  extra(
    "With Accept: application/json, it gives environment, fields in the order sent, and uploads.",
    async (visitor) => {
      const headers = { Accept: "application/json", "Content-Type": "multipart/form-data; boundary=x" };
      const page = await visitor.send({ method: "POST", query: "b=1&a=2&b=3", headers, body: UPLOAD });
      const { environment, ...sent } = page.json() as { environment?: Record<string, string> };
      const expected = {
        fields: [
          ["b", "1"],
          ["a", "2"],
          ["b", "3"],
        ],
        uploads: [{ name: "f", filename: "a.txt", type: "text/plain", size: 3 }],
      };
      page.expect(
        environment?.REQUEST_METHOD === "POST",
        "environment.REQUEST_METHOD",
        "Give the variables as an object.",
      );
      page.expect(
        isDeepStrictEqual(sent, expected),
        JSON.stringify(expected),
        "Take fields from both the query and the body.",
      );
    },
  ),
  hasPlainPage,
  answersHead,
  refusesOtherMethods,
];
