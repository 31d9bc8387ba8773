import {
  answersHead,
  core,
  escapesMarkup,
  extra,
  hasPlainPage,
  MARKUP,
  offersForm,
  refusesOtherMethods,
  validHeader,
  type Page,
  type Visitor,
} from "@cgi-lab/cli/checks";

/** The book as the next person to come by sees it. */
function readBook(visitor: Visitor): Promise<Page> {
  visitor.forgetCookies();
  return visitor.get();
}

const keeps = core("A later visitor sees every posted message, with its name.", async (visitor) => {
  await visitor.post({ name: "Lovelace", message: "Engines" });
  await visitor.post({ name: "Hopper", message: "Compilers" });
  await visitor.post({ name: "", message: "Unsigned" });
  const page = await readBook(visitor);
  for (const text of ["Lovelace", "Engines", "Hopper", "Compilers"])
    page.expectText(text, "Store each entry, and list them all on a GET.");
  page.expectText("Unsigned", "The name is optional.");
});

const needs = [keeps];

export default [
  validHeader,
  offersForm("name", "message"),
  keeps,
  core(
    "The newest message comes first.",
    async (visitor) => {
      for (const message of ["Aardvark", "Zebra", "Mongoose"]) await visitor.post({ name: "Ada", message });
      const page = await readBook(visitor);
      page.expect(
        /Mongoose.*Zebra.*Aardvark/.test(page.text),
        "Mongoose, Zebra, Aardvark",
        "Put a new entry before the old ones.",
      );
    },
    { needs },
  ),
  core(
    "A message keeps its punctuation and all its lines.",
    async (visitor) => {
      await visitor.post({ name: "Ada", message: "100% sure: a+b=c & d|e\r\n=\r\nLastline" });
      const page = (await readBook(visitor)).expectText(
        "100% sure: a+b=c & d|e",
        "Split at & and = first, and decode afterwards.",
      );
      page.expectText("Lastline", "Encode line breaks before you store a message.");
    },
    { needs },
  ),
  core(
    "A post without a message is not stored.",
    async (visitor) => {
      await visitor.post({ name: "Silentguest", message: "" });
      const page = await readBook(visitor);
      page.expect(
        !page.text.includes("Silentguest"),
        "no entry by Silentguest",
        "Check the message before you write.",
      );
    },
    { needs },
  ),
  escapesMarkup(
    async (visitor) => [await visitor.post({ name: MARKUP, message: MARKUP }), await readBook(visitor)],
    needs,
  ),

  extra(
    "After a post, the form has the name kept and the message cleared, and a reload does not post again.",
    async (visitor) => {
      const page = await visitor.post({ name: "Ada", message: "Hello" });
      page.expect(
        page.values("name")[0] === "Ada" && !page.values("message")[0],
        "Ada and an empty message",
        "Carry the name along.",
      );
      page.expect(
        page.wasRedirected,
        "a redirect after the POST",
        "Answer a POST with status 303, so that a reload is a GET.",
      );
    },
  ),
  extra("It keeps chatfile in the format of CGI.pm, with fields that it does not know.", async (visitor) => {
    const old = "date=Tue%20Mar%20%205%2012%3A27%3A16%201996\nmessage=Hello%2C%0Aworld\nmood=fine\n=\n";
    visitor.writeData("chatfile", old);
    const page = (await visitor.post({ name: "Ada", message: "a b" })).expectText(
      "Tue Mar 5 12:27:16 1996",
      "Read $CGI_DATA_DIR/chatfile.",
    );
    const stored = visitor.readData("chatfile");
    page.expect(
      /^message=a(%20|\+)b$/m.test(stored) && stored.endsWith(`\n=\n${old}`),
      "the new record above the old one",
      "End each record with a lone =.",
    );
  }),
  extra("It shows 20 messages to a page, with a link to the older ones.", async (visitor) => {
    visitor.writeData(
      "chatfile",
      Array.from({ length: 25 }, (_, n) => `message=Entry${25 - n}x\n=\n`).join(""),
    );
    const page = await visitor.get();
    page.expect(
      page.text.includes("Entry6x") && !page.text.includes("Entry5x"),
      "Entry25x down to Entry6x",
      "Show the first 20 records.",
    );
    const link = page.elements.find(({ attributes }) => attributes.href?.includes("?"))?.attributes.href;
    (
      await visitor.get(
        link?.replace(/.*?\?/, "") ??
          page.fail("a link to older messages", "Put the page's number in the query."),
      )
    ).expectText("Entry1x", "Show the next 20.");
  }),
  extra(
    "A name over 100 characters, or a message over 2,000, brings back the filled-in form with status 422.",
    async (visitor) => {
      for (const [name, message] of [
        ["n".repeat(101), "Hello"],
        ["Ada", "m".repeat(2001)],
      ] as const) {
        const page = (await visitor.post({ name, message })).expectStatus(
          422,
          "Check the lengths before you write.",
        );
        page.expect(
          page.values("message").includes(message),
          "the form with the message still in it",
          "Fill in what was sent.",
        );
      }
    },
  ),
  extra("No message is lost when posts come at the same time.", async (visitor) => {
    const messages = Array.from({ length: 10 }, (_, n) => `Entry${n}x`);
    await Promise.all(messages.map((message) => visitor.post({ message })));
    const page = await readBook(visitor);
    for (const message of messages)
      page.expectText(message, "Hold a lock from reading the file until it is written.");
  }),
  hasPlainPage,
  answersHead,
  refusesOtherMethods,
];
