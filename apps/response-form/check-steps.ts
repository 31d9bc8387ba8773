// How the checks in checks.ts do their work.
import type { Page, Visitor } from "@cgi-lab/cli/checks";

export const COMPUTERS = ["Macintosh", "UNIX system"];

export function newAnswers({ draw }: Visitor): {
  name: string;
  email: string;
  computer: string[];
  opinion: string;
} {
  const email = `${draw.word().toLowerCase()}@example.org`;
  return {
    name: `${draw.word()} ${draw.word()}`,
    email,
    computer: COMPUTERS,
    opinion: `Quite ${draw.word()}`,
  };
}

const blankForms = new WeakMap<Visitor, Page>();

export async function blankForm(visitor: Visitor): Promise<Page> {
  const form = blankForms.get(visitor) ?? (await visitor.despiteFaults().openForm());
  blankForms.set(visitor, form);
  return form;
}

/** Posts as the solution's own form would: with its own values for the checkbox and for the computers. */
export async function fillIn(
  visitor: Visitor,
  answers: Record<string, string | string[]>,
  ticked = false,
): Promise<Page> {
  const form = await blankForm(visitor);
  const box = form.elements.find(({ attributes }) => attributes.name === "student");
  const computer = [answers.computer ?? []].flat().map((label) => valueOf(label, form));
  return visitor.enter({ ...answers, computer, student: ticked ? (box?.attributes.value ?? "on") : [] });
}

export function valueOf(label: string, form: Page): string {
  return (
    form.elements.find(({ name, text }) => name === "option" && text.trim() === label)?.attributes.value ??
    label
  );
}

/** Those that the solution's form has, since the form's check has counted the others. If it has none of them, all. */
export async function offered<Name extends string>(visitor: Visitor, ...names: Name[]): Promise<Name[]> {
  const form = await blankForm(visitor);
  const held = names.filter((name) => form.hasField(name));
  return held.length > 0 ? held : names;
}

/** The form that comes back when a critical field is left empty, for whichever of them it does. */
export async function virtualForm(
  visitor: Visitor,
  answers: Record<string, string | string[]>,
  ticked = false,
): Promise<[Page, string]> {
  for (const empty of ["email", "name"]) {
    const page = await fillIn(visitor, { ...answers, [empty]: "" }, ticked);
    if (page.hasField(empty)) return [page, empty];
  }
  return visitor.skip("It needs: With name or email empty, it sends the form again.");
}
