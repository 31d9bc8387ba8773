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

const COMPUTERS = ["Macintosh", "UNIX system"];

function newAnswers({ draw }: Visitor): { name: string; email: string; computer: string[]; opinion: string } {
  const email = `${draw.word().toLowerCase()}@example.org`;
  return {
    name: `${draw.word()} ${draw.word()}`,
    email,
    computer: COMPUTERS,
    opinion: `Quite ${draw.word()}`,
  };
}

const blankForms = new WeakMap<Visitor, Page>();

async function blankForm(visitor: Visitor): Promise<Page> {
  const form = blankForms.get(visitor) ?? (await visitor.despiteFaults().openForm());
  blankForms.set(visitor, form);
  return form;
}

/** Posts as the solution's own form would: with its own values for the checkbox and for the computers. */
async function fillIn(
  visitor: Visitor,
  answers: Record<string, string | string[]>,
  ticked = false,
): Promise<Page> {
  const form = await blankForm(visitor);
  const box = form.elements.find(({ attributes }) => attributes.name === "student");
  const computer = [answers.computer ?? []].flat().map((label) => valueOf(label, form));
  return visitor.enter({ ...answers, computer, student: ticked ? (box?.attributes.value ?? "on") : [] });
}

function valueOf(label: string, form: Page): string {
  return (
    form.elements.find(({ name, text }) => name === "option" && text.trim() === label)?.attributes.value ??
    label
  );
}

const returnsForm = core(
  "With name or email empty, it sends the form again.",
  async (visitor) => {
    for (const critical of ["name", "email"]) {
      const page = await fillIn(visitor, { ...newAnswers(visitor), [critical]: "" });
      page.expect(
        page.hasField(critical) && page.hasField("opinion"),
        "the form again",
        `Check ${critical} before you accept the answers.`,
      );
    }
  },
  // A program that prints nothing but its form would pass.
  { onceWorking: true },
);

/** The form that comes back when a critical field is left empty, for whichever of them it does. */
async function virtualForm(
  visitor: Visitor,
  answers: Record<string, string | string[]>,
  ticked = false,
): Promise<[Page, string]> {
  for (const empty of ["email", "name"]) {
    const page = await fillIn(visitor, { ...answers, [empty]: "" }, ticked);
    if (page.hasField("opinion")) return [page, empty];
  }
  return visitor.skip(`It needs: ${returnsForm.sentence}`);
}

export default [
  validHeader,
  offersForm("name", "email", "student", "computer", "opinion"),
  core("With name and email given, it repeats the answers back.", async (visitor) => {
    const answers = newAnswers(visitor);
    const page = await fillIn(visitor, answers);
    for (const text of [answers.name, answers.email, answers.opinion])
      page.expectText(text, "Decode each field and print it.");
    page.expectNoTagsAround(answers.name);
  }),
  core(
    "It repeats every computer that was chosen.",
    async (visitor) => {
      const page = await fillIn(visitor, newAnswers(visitor));
      const form = await blankForm(visitor);
      for (const computer of COMPUTERS) {
        const shown = page.text.includes(computer) ? computer : valueOf(computer, form);
        page.expectText(shown, "A multiple choice sends its name once for each value.");
      }
    },
    // The two choices are given in the assignment, so a page could print them unasked.
    { onceWorking: true },
  ),
  returnsForm,
  core("The form that comes back holds the text that was typed.", async (visitor) => {
    const answers = newAnswers(visitor);
    const [withoutOne, empty] = await virtualForm(visitor, answers);
    const withoutName = await fillIn(visitor, { ...answers, name: "" });
    for (const name of ["name", "email", "opinion"] as const) {
      const page = name === empty ? withoutName : withoutOne;
      if (name === empty && (name === "name" || !page.hasField(name))) continue;
      page.expect(
        page.values(name)[0]?.trim() === answers[name],
        `${name} holding "${answers[name]}"`,
        "Use value= for an input, and the content for a textarea.",
      );
    }
  }),
  core("The form that comes back holds the choices that were made, an unticked box too.", async (visitor) => {
    for (const ticked of [true, false]) {
      const computer = ticked ? COMPUTERS : COMPUTERS.slice(1);
      const [page] = await virtualForm(visitor, { ...newAnswers(visitor), computer }, ticked);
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
  }),
  escapesMarkup(async (visitor, markup) => [
    await fillIn(visitor, { ...newAnswers(visitor), name: markup, opinion: markup }),
    await fillIn(visitor, { ...newAnswers(visitor), computer: markup }),
    await fillIn(visitor, { name: markup, email: "", opinion: markup }),
    await fillIn(visitor, { name: "", email: markup }),
    await fillIn(visitor, { name: "Ada", email: "<xmark>@example.org" }),
  ]),

  extra(
    'It says yes or no for the checkbox, and "(no response)" for what was left empty.',
    async (visitor) => {
      const critical = { name: "Ada", email: "ada@example.org" };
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
    { onceWorking: true },
  ),
  extra(
    "A name of only spaces, or an email without @, brings back the form with status 422.",
    async (visitor) => {
      for (const wrong of [{ name: "  " }, { email: "ada.example.org" }]) {
        (await fillIn(visitor, { ...newAnswers(visitor), ...wrong })).expectStatus(
          422,
          "Trim each value, and check the address's shape.",
        );
      }
    },
    { onceWorking: true },
  ),
  extra(
    "Its form also has a radio group, a checkbox group, a menu and a hidden field, and each is kept.",
    async (visitor) => {
      const form = await visitor.openForm();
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
    { onceWorking: true },
  ),
  hasPlainPage,
  answersHead,
  refusesOtherMethods,
];
