import { cgi, html, page, validate } from "cgi-helper";
import { summary } from "./summary.ts";
import { RULES, surveyForm } from "./survey-form.ts";

const TITLE = "Course survey";

export default cgi((request) => {
  if (!request.submitted) return page(TITLE, surveyForm());

  const answers = validate(request.fields, RULES);
  // The virtual form is the very same form: its widgets now hold what was entered.
  if (!answers) return page(TITLE, surveyForm());

  return page(
    { title: TITLE, css: "th { width: 40%; }" },
    html`<p class="lead typed">Thank you, ${answers.name}.</p>`,
    summary(request.fields),
    html`<p><a href="${request.scriptPath}">Fill in another</a></p>`,
  );
});
