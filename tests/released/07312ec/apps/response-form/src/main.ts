import { cgi, html, page, problem, required, validate, type Problem } from "cgi-helper";
import { summary } from "./summary.ts";
import { surveyForm } from "./survey-form.ts";

const TITLE = "Course survey";

export default cgi((request) => {
  if (!request.submitted) return page(TITLE, surveyForm());

  const critical = validate(request.fields, { name: required("Please give your name."), email: readEmail });
  // The virtual form is the very same form: its widgets now hold what was entered.
  if (!critical) return page(TITLE, surveyForm());

  return page(
    { title: TITLE, css: "th { width: 40%; }" },
    html`<p class="lead typed">Thank you, ${critical.name}.</p>`,
    summary(request.fields),
    html`<p><a href="${request.scriptPath}">Fill in another</a></p>`,
  );
});

/** Only a message that arrives can prove an address, so this catches no more than slips. */
function readEmail(text: string): string | Problem {
  if (text === "") return problem("Please give your email address.");
  const looksRight = /^[^\s@]+@[^\s@.]+(\.[^\s@.]+)+$/.test(text) && text.length <= 254;
  return looksRight ? text : problem("The email address should look like ada@example.org.");
}
