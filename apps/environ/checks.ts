import { isDeepStrictEqual } from "node:util";
import {
  answersHead,
  core,
  escapesMarkup,
  extra,
  hasPlainPage,
  refusesOtherMethods,
  validHeader,
} from "@cgi-lab/cli/checks";
import { expectSorted, UPLOAD } from "./check-steps.ts";

const LISTING = { lesson: "List the variables" };

export default [
  validHeader,
  core(
    "It lists the CGI variables, each with its name and value.",
    async (visitor) => {
      const [colour, agent] = [visitor.draw.word(), visitor.draw.word()];
      const page = await visitor.get(`colour=${colour}`, { headers: { "User-Agent": agent } });
      const sent = ["REQUEST_METHOD", "GET", "QUERY_STRING", `colour=${colour}`, "HTTP_USER_AGENT", agent];
      for (const text of [...sent, "REMOTE_ADDR", "SERVER_NAME"])
        page.expectText(
          text,
          `The page lacks ${text}. Go through the whole environment, and print each name with its value.`,
        );
    },
    LISTING,
  ),
  core(
    "The variables are sorted by name.",
    async (visitor) => {
      expectSorted(await visitor.get());
      // So many that no order of a hash is the sorted one by luck.
      const headers = Array.from({ length: 12 }, () => [`X-${visitor.draw.word()}`, "1"] as const);
      expectSorted(await visitor.get("", { headers: Object.fromEntries(headers) }));
    },
    LISTING,
  ),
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
