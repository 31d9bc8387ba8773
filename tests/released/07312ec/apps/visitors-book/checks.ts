import {
  answersHead,
  core,
  escapesMarkup,
  expectCounting,
  extra,
  hasPlainPage,
  MARKUP,
  offersForm,
  refusesOtherMethods,
  validHeader,
  type Page,
  type Visitor,
} from "@cgi-lab/cli/checks";

function sign(visitor: Visitor, PersName: string, FamName: string): Promise<Page> {
  visitor.forgetCookies();
  return visitor.post({ PersName, FamName });
}

const greets = core("It greets a visitor who posts both names by their personal name.", async (visitor) => {
  (await sign(visitor, "Mary Ann", "Evans")).expectText(
    "Mary Ann",
    "Read the body of the POST, and turn + into a space.",
  );
});

const remembers = core(
  "Its reply lists the visitors who came before.",
  async (visitor) => {
    await sign(visitor, "Ada", "Lovelace");
    await sign(visitor, "Alan", "Turing");
    const page = await sign(visitor, "Grace", "Hopper");
    for (const name of ["Lovelace", "Turing"])
      page.expectText(name, "Open the file to append, not to overwrite.");
  },
  { needs: [greets] },
);

export default [
  validHeader,
  offersForm("PersName", "FamName"),
  greets,
  core(
    "It tells each visitor their number: 1, 2, 3.",
    (visitor) =>
      expectCounting(
        (number) => sign(visitor, `Ad${"a".repeat(number)}`, `Lov${"e".repeat(number)}`),
        "Keep the number in a file, and add one each time.",
      ),
    { needs: [greets] },
  ),
  remembers,
  core(
    "It stores nothing when a name is missing.",
    async (visitor) => {
      await sign(visitor, "Nofamily", "");
      await sign(visitor, "", "Nopersonal");
      const page = await sign(visitor, "Ada", "Lovelace");
      page.expect(
        !/Nofamily|Nopersonal/.test(page.text),
        "no visitor with half a name",
        "Check both fields before writing.",
      );
    },
    { needs: [remembers] },
  ),
  escapesMarkup(
    async (visitor) => [await sign(visitor, MARKUP, MARKUP), await sign(visitor, "Ada", "Lovelace")],
    [greets],
  ),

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
      visitor.writeData("visitors.num", "140\n");
      visitor.writeData(
        "visitors.dat",
        Array.from({ length: 30 }, (_, n) => `Guest${n + 1}x visited on a day\n`).join(""),
      );
      const page = (await sign(visitor, "Ada", "Lovelace")).expectText(
        "visitor number 141",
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
  extra("A missing name brings back the filled-in form with status 422.", async (visitor) => {
    const page = (await sign(visitor, "Ada", "  ")).expectStatus(422, "A value of only spaces is empty.");
    page.expect(
      page.values("PersName").includes("Ada"),
      "the form with Ada still in it",
      "Fill in what was sent.",
    );
  }),
  extra("Simultaneous visitors all get different numbers.", async (visitor) => {
    const pages = await Promise.all(Array.from({ length: 10 }, () => sign(visitor, "Ada", "Lovelace")));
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
