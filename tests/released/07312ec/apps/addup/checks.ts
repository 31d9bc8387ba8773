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
} from "@cgi-lab/cli/checks";

function fields(FirstNumber: string, SecondNumber: string): Record<string, string> {
  return { FirstNumber, SecondNumber };
}

function expectSum(page: Page, sum: number, hint: string): void {
  page.expect(page.numbers.includes(sum), `the sum ${sum}`, hint);
}

const addsByGet = core("It adds two numbers sent by GET.", async (visitor) => {
  expectSum(
    await visitor.get(fields("540", "227")),
    767,
    "Read QUERY_STRING, and add the values as numbers, not as text.",
  );
});

export default [
  validHeader,
  offersForm("FirstNumber", "SecondNumber"),
  addsByGet,
  core("It adds two numbers sent by POST.", async (visitor) => {
    expectSum(
      await visitor.post(fields("318", "124")),
      442,
      "Read CONTENT_LENGTH bytes from standard input.",
    );
  }),
  core(
    "It adds negative numbers and decimals.",
    async (visitor) => {
      expectSum(await visitor.get(fields("-700", "250")), -450, "A number may start with a minus sign.");
      expectSum(await visitor.get(fields("101.5", "2.25")), 103.75, "Do not round to whole numbers.");
    },
    { needs: [addsByGet] },
  ),
  core("It does not crash on something that is not a number.", (visitor) =>
    visitor.get(fields("twelve", "3")),
  ),
  escapesMarkup(async (visitor) => [
    await visitor.get(fields(MARKUP, "1")),
    await visitor.get(fields("1", MARKUP)),
  ]),

  extra('It says "54 plus 22 is 76", also for the fields field1 and field2.', async (visitor) => {
    (await visitor.get(fields("54", "22"))).expectText("54 plus 22 is 76", "Use these very words.");
    (await visitor.get({ field1: "54", field2: "22" })).expectText(
      "54 plus 22 is 76",
      "Accept both pairs of names.",
    );
  }),
  extra("Sums are exact, as for 0.1 plus 0.2.", async (visitor) => {
    const hint = "Floating point cannot hold these. Use decimal arithmetic.";
    const page = await visitor.get(fields("0.1", "0.2"));
    page.expect(/\b0\.3(?!\d)/.test(page.text), "the sum 0.3", hint);
    (await visitor.get(fields("9007199254740993", "1"))).expectText("9007199254740994", hint);
  }),
  extra(
    "It reads numbers as people type them: +5, .5, 1e3, −7, １２, 1,234.5, 1.234,5, 1 234 and 3,5.",
    async (visitor) => {
      const sums = [
        [" +5 ", ".5", 5.5],
        ["1e3", "−7", 993],
        ["１２", "1,234.5", 1246.5],
        ["1.234,5", "1 234", 2468.5],
        ["3,5", "100", 103.5],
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
          'Print "Status: 422" with the form.',
        );
        page.expect(
          page.values("SecondNumber").includes("22"),
          "the form with 22 still in it",
          "Fill in what was sent.",
        );
      }
    },
  ),
  hasPlainPage,
  answersHead,
  refusesOtherMethods,
];
