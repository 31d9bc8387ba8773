import { isDeepStrictEqual } from "node:util";
import { answersHead, core, escapesMarkup, extra, hasPlainPage, MARKUP } from "@cgi-lab/cli/checks";
import { refusesOtherMethods, validHeader } from "@cgi-lab/cli/checks";

const lists = core("It lists the CGI variables, each with its name and value.", async (visitor) => {
  const page = await visitor.get("colour=teal", { headers: { "User-Agent": "Mosaic/2.7" } });
  for (const text of [
    "REQUEST_METHOD",
    "GET",
    "QUERY_STRING",
    "colour=teal",
    "HTTP_USER_AGENT",
    "Mosaic/2.7",
  ]) {
    page.expectText(text, "Go through the whole environment, and print each name with its value.");
  }
});

const UPLOAD =
  '--x\r\nContent-Disposition: form-data; name="f"; filename="a.txt"\r\nContent-Type: text/plain\r\n\r\nabc\r\n--x--\r\n';

export default [
  validHeader,
  lists,
  core(
    "The variables are sorted by name.",
    async (visitor) => {
      const letters = ["D", "A", "F", "C", "G", "B", "E"];
      const page = await visitor.get("", {
        headers: Object.fromEntries(letters.map((letter) => [`X-${letter}`, "1"])),
      });
      const order = [...new Set(page.text.match(/(?<=HTTP_X_)[A-G]/g))].join("");
      page.expect(
        order === "ABCDEFG",
        "HTTP_X_A to HTTP_X_G, in that order",
        "Sort the names before you print them.",
      );
    },
    { needs: [lists] },
  ),
  escapesMarkup(
    async (visitor) => [await visitor.get({ [MARKUP]: MARKUP }, { headers: { "User-Agent": MARKUP } })],
    [lists],
  ),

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
    const page = await visitor.post({ computer: ["Macintosh", "UNIX system"] });
    for (const text of ["computer", "Macintosh", "UNIX system"])
      page.expectText(text, "A name can be sent more than once.");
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
