import {
  answersHead,
  core,
  escapesMarkup,
  extra,
  hasPlainPage,
  offersForm,
  refusesOtherMethods,
  validHeader,
  type Page,
  type Visitor,
} from "@cgi-lab/cli/checks";

const JOINED =
  "The page shows the two values side by side. Fields are text, so make numbers of them before you add.";

function fields(FirstNumber: string, SecondNumber: string): Record<string, string> {
  return { FirstNumber, SecondNumber };
}

/** Also with a decimal comma, or right after a word or a dash. */
function shows(page: Page, sum: number): boolean {
  const digits = Number.isInteger(sum) ? `${sum}(\\.0+)?` : `${String(sum).replace(".", "[.,]")}0*`;
  return page.numbers.includes(sum) || new RegExp(`(?<![\\d.])${digits}(?!\\.?\\d)`).test(page.text);
}

function expectSum(page: Page, sum: number, hint: string): void {
  page.expect(shows(page, sum), `the sum ${sum}`, hint);
}

/** Two sums, so that neither a fixed number nor a page full of numbers can pass. */
async function expectAdding(visitor: Visitor, method: "get" | "post"): Promise<void> {
  const howTo = visitor.howTo(method === "get" ? "read a field sent by GET" : "read a field sent by POST");
  const hint = `The page lacks the sum. Perhaps a field's name is misspelt, or the values are not added as numbers. ${howTo}`;
  const add = async (least: number): Promise<[Page, number]> => {
    const [first, second] = [visitor.draw.integer(least, least + 199), visitor.draw.integer(101, 299)];
    const page = await visitor[method](fields(String(first), String(second)));
    const isJoined = page.text.includes(`${first}${second}`);
    expectSum(page, first + second, isJoined ? JOINED : hint);
    return [page, first + second];
  };
  const [[smallPage, small], [largePage, large]] = [await add(101), await add(501)];
  largePage.expect(
    !shows(smallPage, large) || !shows(largePage, small),
    `the sum ${large}, and not every number`,
    hint,
  );
}

async function methodOf(visitor: Visitor): Promise<"get" | "post"> {
  return (await visitor.workingMethod(fields("540", "227"), (page) => shows(page, 767))) ?? "get";
}

const [READING, ADDING] = [{ lesson: "Read the fields" }, { lesson: "Add the numbers" }];

export default [
  validHeader,
  offersForm("FirstNumber", "SecondNumber"),
  core("It adds two numbers sent by GET.", (visitor) => expectAdding(visitor, "get"), READING),
  core("It adds two numbers sent by POST.", (visitor) => expectAdding(visitor, "post"), READING),
  core(
    "It adds negative numbers and decimals.",
    async (visitor) => {
      const method = await methodOf(visitor);
      const number = (least: number): number => visitor.draw.integer(least, least + 199);
      for (const [first, second, hint] of [
        [-number(601), number(101), "The page lacks the sum. Perhaps a minus sign is refused or dropped."],
        // Quarters are exact in floating point, and their sum needs only one decimal.
        [
          number(401) + 0.25,
          number(101) + 0.25,
          "The page lacks the sum. Perhaps only whole numbers are read.",
        ],
      ] as const) {
        expectSum(await visitor[method](fields(String(first), String(second))), first + second, hint);
      }
    },
    ADDING,
  ),
  core(
    "It does not crash on something that is not a number.",
    async (visitor) => {
      const method = await methodOf(visitor);
      await visitor[method](fields(visitor.draw.word(), "3"));
      await visitor[method](fields("3", visitor.draw.word()));
    },
    ADDING,
  ),
  escapesMarkup(async (visitor, markup) => [
    await visitor.get(fields(markup, "1")),
    await visitor.get(fields("1", markup)),
    await visitor.post(fields(markup, markup)),
  ]),

  extra('It says "54 plus 22 is 76", also for the fields field1 and field2.', async (visitor) => {
    const [first, second] = [visitor.draw.integer(10, 99), visitor.draw.integer(10, 99)];
    const [field1, field2, words] = [
      String(first),
      String(second),
      `${first} plus ${second} is ${first + second}`,
    ];
    (await visitor.get(fields(field1, field2))).expectText(words, "Use these very words.");
    (await visitor.get({ field1, field2 })).expectText(words, "Accept both pairs of names.");
  }),
  extra("Sums are exact, as for 0.1 plus 0.2.", async (visitor) => {
    const hint = "Floating point cannot hold these. Use decimal arithmetic.";
    const page = await visitor.get(fields("0.1", "0.2"));
    page.expect(/\b0\.3(?!\d)/.test(page.text), "the sum 0.3", hint);
    const odd = 2n ** 53n + BigInt(2 * visitor.draw.integer(0, 999) + 1);
    (await visitor.get(fields(String(odd), "2"))).expectText(String(odd + 2n), hint);
  }),
  extra(
    "It reads numbers as people type them: +5, .5, 1e3, −7, １２, 1,234.5, 1.234,5, 1 234 and 3,5.",
    async (visitor) => {
      const drawn = visitor.draw.integer(101, 999);
      const sums = [
        [" +5 ", ".5", 5.5],
        ["1e3", "−7", 993],
        ["１２", "1,234.5", 1246.5],
        ["1.234,5", "1 234", 2468.5],
        ["3,5", String(drawn), drawn + 3.5],
      ] as const;
      for (const [first, second, sum] of sums) {
        expectSum(
          await visitor.get(fields(first, second)),
          sum,
          "Bring each number into one plain form first.",
        );
      }
    },
  ),
  extra(
    "An empty field, 1,234, 0x10, Infinity, 12abc or 1e9999 brings back the filled-in form with status 422.",
    async (visitor) => {
      for (const wrong of [" ", "1,234", "0x10", "Infinity", "12abc", "1e9999"]) {
        const page = (await visitor.post(fields(wrong, "22"))).expectStatus(
          422,
          `Refuse "${wrong}", and show the form with status 422. The helper's validate and reject set that status.`,
        );
        page.expect(
          page.values("SecondNumber").includes("22"),
          "the form with 22 still in it",
          "Fill in what was sent.",
        );
      }
    },
    { onceWorking: true },
  ),
  hasPlainPage,
  answersHead,
  refusesOtherMethods,
];
