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

const COMPUTERS = ["Macintosh", "UNIX system"];
const ANSWERS = {
  name: "Ada Lovelace",
  email: "ada@example.org",
  computer: COMPUTERS,
  opinion: "Quite analytical",
};

/** Posts as the solution's own form would: with its own values for the checkbox and for the computers. */
async function fillIn(
  visitor: Visitor,
  answers: Record<string, string | string[]>,
  ticked = false,
): Promise<Page> {
  const form = await visitor.get();
  const box = form.elements.find(({ attributes }) => attributes.name === "student");
  const computer = [answers.computer ?? []].flat().map((label) => valueOf(label, form));
  return visitor.post({ ...answers, computer, student: ticked ? (box?.attributes.value ?? "on") : [] });
}

function valueOf(label: string, form: Page): string {
  return (
    form.elements.find(({ name, text }) => name === "option" && text.trim() === label)?.attributes.value ??
    label
  );
}

const hasForm = offersForm("name", "email", "student", "computer", "opinion");

const repeats = core("With name and email given, it repeats the answers back.", async (visitor) => {
  const page = await fillIn(visitor, ANSWERS);
  for (const text of [ANSWERS.name, ANSWERS.email, ANSWERS.opinion])
    page.expectText(text, "Decode each field and print it.");
});

const returnsForm = core(
  "With name or email empty, it sends the form again.",
  async (visitor) => {
    for (const critical of ["name", "email"]) {
      const page = await fillIn(visitor, { ...ANSWERS, [critical]: "" });
      page.expect(
        page.hasField(critical) && page.hasField("opinion"),
        "the form again",
        `Check ${critical} before you accept the answers.`,
      );
    }
  },
  { needs: [hasForm] },
);

export default [
  validHeader,
  hasForm,
  repeats,
  core(
    "It repeats every computer that was chosen.",
    async (visitor) => {
      const page = await fillIn(visitor, ANSWERS);
      const form = await visitor.get();
      for (const computer of COMPUTERS) {
        const shown = page.text.includes(computer) ? computer : valueOf(computer, form);
        page.expectText(shown, "A multiple choice sends its name once for each value.");
      }
    },
    { needs: [repeats] },
  ),
  returnsForm,
  core(
    "The form that comes back holds the text that was typed.",
    async (visitor) => {
      for (const name of ["name", "email", "opinion"] as const) {
        const page = await fillIn(visitor, { ...ANSWERS, [name === "email" ? "name" : "email"]: "" });
        page.expect(
          page.values(name)[0]?.trim() === ANSWERS[name],
          `${name} holding "${ANSWERS[name]}"`,
          "Use value= for an input, and the content for a textarea.",
        );
      }
    },
    { needs: [returnsForm] },
  ),
  core(
    "The form that comes back holds the choices that were made, an unticked box too.",
    async (visitor) => {
      for (const ticked of [true, false]) {
        const computer = ticked ? COMPUTERS : COMPUTERS.slice(1);
        const page = await fillIn(visitor, { ...ANSWERS, computer, email: "" }, ticked);
        page.expect(
          page.values("computer").sort().join() ===
            computer
              .map((label) => valueOf(label, page))
              .sort()
              .join(),
          `exactly ${computer.join(" and ")} selected`,
          "Add selected to each option that was sent.",
        );
        page.expect(
          page.values("student").length > 0 === ticked,
          `student ${ticked ? "ticked" : "unticked"}`,
          "Add checked only if the box was sent.",
        );
      }
    },
    { needs: [returnsForm] },
  ),
  escapesMarkup(async (visitor) => [
    await fillIn(visitor, { ...ANSWERS, name: MARKUP, opinion: MARKUP, computer: MARKUP }),
    await fillIn(visitor, { name: MARKUP, email: "", opinion: MARKUP }),
    await fillIn(visitor, { name: "", email: MARKUP }),
    await fillIn(visitor, { name: "Ada", email: "<xmark>@example.org" }),
  ]),

  extra(
    'It says yes or no for the checkbox, and "(no response)" for what was left empty.',
    async (visitor) => {
      const critical = { name: ANSWERS.name, email: ANSWERS.email };
      const ticked = (await fillIn(visitor, critical, true)).expectText(
        "(no response)",
        "Print that for an empty answer.",
      );
      ticked.expect(/\byes\b/i.test(ticked.text), '"yes"', "A ticked box is sent.");
      const unticked = await fillIn(visitor, critical);
      unticked.expect(
        /\bno\b(?! response)/i.test(unticked.text),
        '"no"',
        "An unticked box is not sent at all.",
      );
    },
  ),
  extra(
    "A name of only spaces, or an email without @, brings back the form with status 422.",
    async (visitor) => {
      for (const wrong of [{ name: "  " }, { email: "ada.example.org" }]) {
        (await fillIn(visitor, { ...ANSWERS, ...wrong })).expectStatus(
          422,
          "Trim each value, and check the address's shape.",
        );
      }
    },
  ),
  extra(
    "Its form also has a radio group, a checkbox group, a menu and a hidden field, and each is kept.",
    async (visitor) => {
      const form = await visitor.get();
      const kinds = {
        "a radio group": form.elements.findLast(({ attributes }) => attributes.type === "radio"),
        "a checkbox group": form.elements.findLast(
          ({ attributes }) => attributes.type === "checkbox" && attributes.name !== "student",
        ),
        "a menu": form.elements.findLast(({ list }) => list && list.attributes.name !== "computer"),
        "a hidden field": form.elements.findLast(
          ({ attributes }) => attributes.type === "hidden" && attributes.name !== ".cgifields",
        ),
      };
      for (const [kind, element] of Object.entries(kinds)) {
        const name = (element?.list ?? element)?.attributes.name ?? form.fail(kind, "Add one to the form.");
        const value = element?.attributes.value ?? element?.text.trim() ?? "";
        const page = await visitor.post({ email: "", [name]: value });
        page.expect(
          page.values(name).join() === value,
          `${name} holding "${value}"`,
          "Make both forms from one definition.",
        );
      }
    },
  ),
  hasPlainPage,
  answersHead,
  refusesOtherMethods,
];
