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
import { blankForm, COMPUTERS, fillIn, newAnswers, offered, valueOf, virtualForm } from "./check-steps.ts";

const [READING, REFILLING] = [{ lesson: "Read the fields" }, { lesson: "Send the form back" }];

export default [
  validHeader,
  offersForm("name", "email", "student", "computer", "opinion"),
  core(
    "With name and email given, it repeats the answers back.",
    async (visitor) => {
      const answers = newAnswers(visitor);
      const page = await fillIn(visitor, answers);
      const howTo = visitor.howTo("read a field sent by POST");
      for (const name of await offered(visitor, "name", "email", "opinion"))
        page.expectText(
          answers[name],
          `The reply lacks the ${name}. Perhaps it is not read, decoded or printed. ${howTo}`,
        );
      page.expectNoTagsAround(answers.name);
    },
    READING,
  ),
  core(
    "It repeats every computer that was chosen.",
    async (visitor) => {
      // With the box ticked, since a form may insist on every answer.
      const [page, form] = [await fillIn(visitor, newAnswers(visitor), true), await blankForm(visitor)];
      const hint = `A choice is missing. A list sends its name once for each value. ${visitor.howTo("read all values of a field")}`;
      for (const computer of COMPUTERS)
        page.expectText(page.shows(computer) ? computer : valueOf(computer, form), hint);
    },
    // The two choices are given in the assignment, so a page could print them unasked.
    { ...READING, onceWorking: true },
  ),
  core(
    "With name or email empty, it sends the form again.",
    async (visitor) => {
      for (const critical of await offered(visitor, "name", "email")) {
        const page = await fillIn(visitor, { ...newAnswers(visitor), [critical]: "" });
        const hint = `With ${critical} empty, no form came back. Check it before you accept the answers.`;
        page.expect(page.hasField(critical), "the form again", hint);
      }
    },
    // A program that prints nothing but its form would pass.
    { ...REFILLING, onceWorking: true },
  ),
  core(
    "The form that comes back holds the text that was typed.",
    async (visitor) => {
      const answers = newAnswers(visitor);
      const [withoutOne, empty] = await virtualForm(visitor, answers);
      const withoutName = await fillIn(visitor, { ...answers, name: "" });
      for (const name of await offered(visitor, "name", "email", "opinion")) {
        const page = name === empty ? withoutName : withoutOne;
        if (name === empty && (name === "name" || !page.hasField(name))) continue;
        const hint = `The field ${name} does not hold it. An input takes its text in value=, and a textarea between its tags.`;
        page.expect(
          page.values(name)[0]?.trim() === answers[name],
          `${name} holding "${answers[name]}"`,
          hint,
        );
      }
    },
    REFILLING,
  ),
  core(
    "The form that comes back holds the choices that were made, an unticked box too.",
    async (visitor) => {
      for (const ticked of [true, false]) {
        const computer = ticked ? COMPUTERS : COMPUTERS.slice(1);
        const [page] = await virtualForm(visitor, { ...newAnswers(visitor), computer }, ticked);
        const choices = await offered(visitor, "computer", "student");
        if (choices.includes("computer")) {
          const isKept =
            page.values("computer").sort().join() ===
            computer
              .map((label) => valueOf(label, page))
              .sort()
              .join();
          page.expect(
            isKept,
            `exactly ${computer.join(" and ")} selected`,
            "The form does not show that. Add selected to each option that was sent.",
          );
        }
        if (choices.includes("student")) {
          const isKept = page.values("student").length > 0 === ticked;
          page.expect(
            isKept,
            `student ${ticked ? "ticked" : "unticked"}`,
            "The box has changed. Add checked only if it was sent.",
          );
        }
      }
    },
    REFILLING,
  ),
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
