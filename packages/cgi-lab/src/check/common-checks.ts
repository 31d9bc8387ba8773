import { core, extra, type Check } from "./check.ts";
import { CheckFailed } from "./failure.ts";
import type { Page } from "./browser/page.ts";
import type { Visitor } from "./browser/visitor.ts";
import { LeftOut } from "./site.ts";

/** Breaks out of text, a quoted attribute and a text area alike, unless it is escaped. */
export const MARKUP = `x" xmark="1' xmark='1'></textarea><xmark>`;

function expectHeader(page: Page): void {
  page.expect(
    page.header("Content-Type") !== "",
    "a Content-Type header",
    'Print "Content-Type: text/html" and a blank line first.',
  );
  page.expect(
    page.status < 500,
    "a status below 500",
    "Without any fields, the program should still answer.",
  );
}

/**
 * The first check of a list. If no page comes at all, the others are skipped. A program that answers only when it
 * gets its fields passes too.
 */
export const validHeader: Check = {
  ...core("It sends a valid header.", async (visitor) => {
    try {
      expectHeader(await visitor.get());
    } catch (error) {
      if (!(error instanceof CheckFailed) || visitor.fields.length === 0 || error.hangs) throw error;
      const fields = Object.fromEntries(visitor.fields.map((name) => [name, "1"]));
      const patient = visitor.despiteFaults();
      const isValid = (page: Page): boolean => page.status < 500 && page.header("Content-Type") !== "";
      if (!isValid(await patient.post(fields)) && !isValid(await patient.get(fields))) throw error;
    }
  }),
  about: "header",
  lesson: "Send the header",
};

/**
 * A core check that there is a form with these fields, on the program's own page or another of its site. The other
 * checks fill in that form.
 *
 * @example
 * offersForm("name", "message");
 */
export function offersForm(...names: string[]): Check {
  const sentence = `With no fields, it shows a form with ${new Intl.ListFormat("en-GB").format(names)}.`;
  const check = core(sentence, async (visitor) => {
    const page = await visitor.openForm();
    const hasForm = page.elements.some(({ name }) => name === "form");
    page.expect(hasForm, "a <form>", "When no fields were sent, print the form.");
    const held = new Set(page.elements.flatMap(({ form, attributes }) => (form && attributes.name) ?? []));
    const seen =
      held.size > 0 ? `The form has only ${[...held].join(", ")}.` : "The form has no named field.";
    for (const name of names) {
      // PHP takes several values only under a name that ends in [].
      const isNamed = page.elements.some(({ attributes }) => attributes.name?.replace(/\[\]$/, "") === name);
      const advice = page.hasField(name)
        ? `Perhaps one of them is meant for ${name}: a name must match exactly, capitals too.`
        : `Add a field with name="${name}".`;
      page.expect(isNamed && page.hasField(name), `a field named ${name}`, `${seen} ${advice}`);
    }
  });
  return { ...check, about: "form", fields: names, lesson: "Show the form" };
}

/** A program may refuse or choke on MARKUP, and yet print this as it came: it has no quotes, and starts like a number. */
const PLAIN_MARKUP = "1<xmark>";

/**
 * A core check that input never becomes markup. `visits` sends `markup` wherever the app takes text, and returns the
 * pages that could show it. It is called for two kinds of markup, each with a fresh copy of the solution.
 *
 * @example
 * escapesMarkup(async (visitor, markup) => [await visitor.post({ name: markup })]);
 */
export function escapesMarkup(
  visits: (visitor: Visitor, markup: string) => Promise<Page[]>,
  needs: Check[] = [],
): Check {
  const run = async (visitor: Visitor): Promise<void> => {
    for (const markup of [MARKUP, PLAIN_MARKUP]) {
      const fresh = markup === MARKUP ? visitor : await visitor.afresh();
      for (const page of await visits(fresh.despiteFaults(), markup)) {
        page.expect(
          !page.elements.some(({ name, attributes }) => name === "xmark" || "xmark" in attributes),
          "the input shown as text or left out, but it became part of the page's markup",
          `What a visitor typed must be escaped wherever it is printed. ${visitor.howTo("escape text")}`,
        );
      }
    }
  };
  return core("What a visitor sends never becomes markup.", run, {
    needs,
    onceWorking: true,
    lesson: "Escape the output",
  });
}

/** An extra check that HEAD gets status 200 and no body. */
export const answersHead = extra(
  "HEAD gets the header and no body.",
  async (visitor) => {
    if (!visitor.isFresh) throw new LeftOut("A server drops the body of a HEAD by itself.");
    const page = await visitor.send({ method: "HEAD" });
    page.expect(
      page.status === 200 && page.body === "",
      "status 200 and no body",
      "When REQUEST_METHOD is HEAD, stop after the header.",
    );
  },
  { onceWorking: true },
);

/** An extra check that DELETE gets status 405 and an `Allow` header. */
export const refusesOtherMethods = extra(
  "Other methods get status 405 with Allow.",
  async (visitor) => {
    const page = await visitor.send({ method: "DELETE" });
    page.expectStatus(405, "Look at REQUEST_METHOD before anything else.");
    page.expect(
      page.header("Allow").includes("GET"),
      "an Allow header",
      'List the methods that work, as in "Allow: GET, HEAD".',
    );
  },
  { onceWorking: true },
);

/** An extra check that the first page is HTML5 in UTF-8, with labelled fields and a link to the index. */
export const hasPlainPage = extra(
  "Its page is HTML5 in UTF-8, with labelled fields and a link to the index.",
  async (visitor) => {
    const page = await visitor.get();
    const all = (pattern: RegExp): Page["elements"] => page.elements.filter(({ name }) => pattern.test(name));
    const fields = all(/^(input|select|textarea)$/).filter(
      ({ attributes }) => !/hidden|submit|reset/i.test(attributes.type ?? ""),
    );
    const linksHome = all(/^a$/).some(({ attributes }) =>
      /(\/|index\.html|\.\.)$/.test(attributes.href ?? ""),
    );
    page.expect(
      /^\s*<!doctype html>/i.test(page.body),
      "a page that starts with <!DOCTYPE html>",
      "Print it first.",
    );
    page.expect(/utf-8/i.test(page.header("Content-Type")), "charset=utf-8", "Add it to the Content-Type.");
    page.expect(
      all(/^label$/).length >= fields.length,
      "a <label> for each field",
      "Labels tell a screen reader what to type.",
    );
    page.expect(linksHome, "a link to the index", 'Add <a href="../index.html">.');
  },
  { onceWorking: true },
);
