import {
  answersHead,
  core,
  escapesMarkup,
  expectCounting,
  extra,
  hasPlainPage,
  offersForm,
  refusesOtherMethods,
  validHeader,
  type Page,
  type Visitor,
} from "@cgi-lab/cli/checks";

function sign(visitor: Visitor, PersName: string, FamName: string): Promise<Page> {
  visitor.forgetCookies();
  return visitor.enter({ PersName, FamName });
}

/** Signs with two made-up names, and returns the reply with the family name. */
async function signAsSomeone(visitor: Visitor): Promise<[Page, string]> {
  const family = visitor.draw.word();
  return [await sign(visitor, visitor.draw.word(), family), family];
}

const STORING = { lesson: "Store the visit" };

export default [
  validHeader,
  offersForm("PersName", "FamName"),
  core(
    "It greets a visitor who posts both names by their personal name.",
    async (visitor) => {
      const personal = `${visitor.draw.word()} ${visitor.draw.word()}`;
      const page = await visitor.post({ PersName: personal, FamName: visitor.draw.word() });
      const hint = `The reply lacks the name. Perhaps the field is not read, or its + is not turned into a space. ${visitor.howTo("read a field sent by POST")}`;
      page.expectText(personal, hint).expectNoTagsAround(personal);
    },
    { lesson: "Read the fields" },
  ),
  core(
    "It tells each visitor their number: 1, 2, 3.",
    (visitor) =>
      expectCounting(
        async () => (await signAsSomeone(visitor))[0],
        "The reply does not show that number. Keep it in a file, and add one each time.",
        { fromOne: visitor.isFresh },
      ),
    { ...STORING, withoutData: true },
  ),
  core(
    "Its reply lists the visitors who came before.",
    async (visitor) => {
      const earlier = [await signAsSomeone(visitor), await signAsSomeone(visitor)];
      const [page] = await signAsSomeone(visitor);
      const hint = earlier.some(([, family]) => page.shows(family))
        ? `The reply lists only one of the two before. Perhaps the file is overwritten. ${visitor.howTo("add to a file")}`
        : "The reply names nobody who came before. Perhaps the visits are not stored, or not read back and printed.";
      for (const [, family] of earlier) page.expectText(family, hint);
    },
    STORING,
  ),
  core(
    "It stores nothing when a name is missing.",
    async (visitor) => {
      const [personal, family] = [visitor.draw.word(), visitor.draw.word()];
      await sign(visitor.despiteFaults(), personal, "");
      await sign(visitor.despiteFaults(), "", family);
      const [page, whole] = await signAsSomeone(visitor);
      // A program that lists nobody shows what it stores only in its files.
      const stored = visitor.isFresh
        ? [...visitor.storedFiles()].filter(([file]) => !file.endsWith(".log"))
        : [];
      if (stored.some(([, text]) => text.includes(whole))) visitor.sawWork();
      const texts = [page.text, ...stored.map(([, text]) => text)];
      page.expect(
        !texts.some((text) => text.includes(personal) || text.includes(family)),
        `no visitor called only ${personal} or only ${family}`,
        "One is on the page or in a file. Check both fields before writing.",
      );
    },
    { ...STORING, onceWorking: true },
  ),
  escapesMarkup(async (visitor, markup) => {
    const reply = await sign(visitor, markup, markup);
    const [nextReply, family] = await signAsSomeone(visitor);
    const list = nextReply.text.includes(family)
      ? []
      : [await visitor.find(({ text }) => text.includes(family))];
    return [reply, nextReply, ...list];
  }),

  extra(
    'It adds one line, "Ada Lovelace visited on DATE", to visitors.dat, whatever the names contain.',
    async (visitor) => {
      const page = await sign(visitor, "Ada\r\n", "Love\nlace");
      const isRight = /^Ada Love ?lace visited on \w{3} \w{3} [ \d]\d \d\d:\d\d:\d\d (\w+ )?\d{4}\n$/.test(
        visitor.readData("visitors.dat"),
      );
      page.expect(
        isRight,
        "exactly that line in $CGI_DATA_DIR/visitors.dat",
        "Replace line breaks in a name by spaces.",
      );
    },
  ),
  extra(
    'It goes on from the number in visitors.num, says "visitor number N", and lists the latest 20.',
    async (visitor) => {
      const number = visitor.draw.integer(100, 900);
      visitor.writeData("visitors.num", `${number}\n`);
      visitor.writeData(
        "visitors.dat",
        Array.from({ length: 30 }, (_, n) => `Guest${n + 1}x visited on a day\n`).join(""),
      );
      const page = (await sign(visitor, "Ada", "Lovelace")).expectText(
        `visitor number ${number + 1}`,
        "Read $CGI_DATA_DIR/visitors.num.",
      );
      page.expect(
        page.text.includes("Guest12x") && !page.text.includes("Guest11x"),
        "Guest12x, but not Guest11x",
        "Show the last 20 lines.",
      );
    },
  ),
  extra("Neither a reload nor a GET signs the book.", async (visitor) => {
    const page = await sign(visitor, "Ada", "Lovelace");
    page.expect(
      page.wasRedirected,
      "a redirect after the POST",
      "Answer a POST with status 303, so that a reload is a GET.",
    );
    await visitor.get(page.query);
    const last = await visitor.get({ PersName: "Alan", FamName: "Turing" });
    last.expect(visitor.readData("visitors.num").trim() === "1", "1 in visitors.num", "Store only on POST.");
  }),
  extra(
    "A missing name brings back the filled-in form with status 422.",
    async (visitor) => {
      const page = (await sign(visitor, "Ada", "  ")).expectStatus(422, "A value of only spaces is empty.");
      page.expect(
        page.values("PersName").includes("Ada"),
        "the form with Ada still in it",
        "Fill in what was sent.",
      );
    },
    { onceWorking: true },
  ),
  extra("Simultaneous visitors all get different numbers.", async (visitor) => {
    const pages = await Promise.all(
      Array.from({ length: 10 }, () => sign(visitor.another(), "Ada", "Lovelace")),
    );
    const numbers = new Set(pages.map((page) => /visitor number (\d+)/i.exec(page.text)?.[1]));
    pages[0]?.expect(
      numbers.size === 10,
      "ten different numbers",
      "Hold one lock while you update both files.",
    );
  }),
  hasPlainPage,
  answersHead,
  refusesOtherMethods,
];
