import {
  answersHead,
  core,
  escapesMarkup,
  extra,
  hasPlainPage,
  offersForm,
  refusesOtherMethods,
  validHeader,
} from "@cgi-lab/cli/checks";
import { isNewestFirst, newEntry, readBook, readBookOrReply, signThrice } from "./check-steps.ts";

const STORING = { lesson: "Store the messages" };
const ONLY_POSTS =
  "A GET with fields in its address is no post. Check the fields only when the method is POST.";

export default [
  validHeader,
  offersForm("name", "message"),
  core(
    "A later visitor sees every posted message, with its name.",
    async (visitor) => {
      const [page, entries] = await signThrice(visitor, readBook, (book, all) =>
        all.every(({ message }) => book.shows(message)),
      );
      for (const { name, message } of entries) {
        page.expectText(
          message,
          `A message is missing. Perhaps it is not stored, or not listed on a GET. ${visitor.howTo("add to a file")}`,
        );
        page.expectText(name, "The message is there, but not its name. Store and print both.");
        page.expectNoTagsAround(message);
      }
    },
    { ...STORING, withoutData: true },
  ),
  core(
    "The newest message comes first.",
    async (visitor) => {
      const [page, entries] = await signThrice(visitor.despiteFaults(), readBookOrReply, isNewestFirst);
      const messages = entries.map(({ message }) => message).reverse();
      if (messages.filter((message) => page.shows(message)).length < 2)
        visitor.skip("It needs two messages on one page.");
      page.expect(
        isNewestFirst(page, entries),
        messages.join(", then "),
        "They come in another order. Put a new entry before the old ones.",
      );
    },
    { lesson: "List the messages" },
  ),
  core(
    "A message keeps its punctuation and all its lines.",
    async (visitor) => {
      const [first, last] = [visitor.draw.word(), visitor.draw.word()];
      const punctuation = `100% sure: a+b=c & d|e, it's "so"; yes`;
      await visitor
        .despiteFaults()
        .enter({ ...newEntry(visitor), message: `${first} ${punctuation}\r\n=\r\n${last}` });
      const page = await readBookOrReply(visitor, first);
      page.expectText(
        punctuation,
        "The message is changed or missing. Perhaps it is decoded before the split at & and =, or holds what separates the fields in your file.",
      );
      page.expectText(
        last,
        "Its last line is missing. Perhaps a line break in a message ends its record in your file.",
      );
    },
    STORING,
  ),
  core(
    "A post without a message is not stored.",
    async (visitor) => {
      const [earlier, silent] = [newEntry(visitor), { name: visitor.draw.word(), message: "" }];
      for (const entry of [earlier, silent]) await visitor.despiteFaults().enter(entry);
      const page = await readBookOrReply(visitor, earlier.message);
      const hint = "The book has an entry with no message. Check the message before you write.";
      page.expect(!page.shows(silent.name), `no entry by ${silent.name}`, hint);
      if (page.shows(earlier.name)) return;
      // In a book that shows no names, an empty entry shows only as more markup.
      const before = await readBook(visitor, earlier.message);
      await visitor.despiteFaults().enter(silent);
      const after = await readBook(visitor, earlier.message);
      after.expect(after.elements.length <= before.elements.length, "no empty entry", hint);
    },
    { ...STORING, onceWorking: true },
  ),
  escapesMarkup(async (visitor, markup) => {
    const { name, message } = newEntry(visitor);
    return [
      await visitor.enter({ name: markup, message }),
      await visitor.enter({ name, message: `${message} ${markup}` }),
      await readBook(visitor, message),
    ];
  }),

  extra("A message without a name is stored too.", async (visitor) => {
    const { message } = newEntry(visitor);
    await visitor.post({ name: "", message });
    (await readBook(visitor, message)).expectText(message, "The name is optional.");
  }),
  extra(
    "After a post, the form has the name kept and the message cleared, and a reload does not post again.",
    async (visitor) => {
      const entry = newEntry(visitor);
      const page = await visitor.post(entry);
      page.expect(
        page.values("name")[0] === entry.name && !page.values("message")[0],
        `${entry.name} and an empty message`,
        "Carry the name along.",
      );
      page.expect(
        page.wasRedirected,
        "a redirect after the POST",
        "Answer a POST with status 303, so that a reload is a GET.",
      );
      page.expectStatus(200, ONLY_POSTS);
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
    )
      .expectStatus(200, ONLY_POSTS)
      .expectText("Entry1x", "Show the next 20.");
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
    { onceWorking: true },
  ),
  extra("No message is lost when posts come at the same time.", async (visitor) => {
    const entries = Array.from({ length: 10 }, () => newEntry(visitor));
    await Promise.all(entries.map((entry) => visitor.another().post(entry)));
    const page = await visitor.find((book) => entries.some(({ message }) => book.shows(message)));
    for (const { message } of entries)
      page.expectText(
        message,
        `A message is missing. Probably two requests used the file at once. ${visitor.howTo("lock a file")}`,
      );
  }),
  hasPlainPage,
  answersHead,
  refusesOtherMethods,
];
