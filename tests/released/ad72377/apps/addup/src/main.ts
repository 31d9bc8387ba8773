import { cgi, form, html, page, submit, textField, timestamp, validate, type Html } from "cgi-helper";
import { readNumber } from "./read-number.ts";

const TITLE = "Add two numbers";

export default cgi(
  (request) => {
    if (!request.submitted) return formPage();

    const numbers = validate(request.fields, { FirstNumber: readNumber, SecondNumber: readNumber });
    if (!numbers) return formPage();

    const { FirstNumber: first, SecondNumber: second } = numbers;
    return page(
      TITLE,
      html`<p class="lead typed">${first.toFixed()} plus ${second.toFixed()} is ${first.plus(second).toFixed()}</p>
<p class="soft">This page was made on ${timestamp()}.</p>
<p><a href="${request.scriptPath}">Add two more</a></p>`,
    );
  },
  { aliases: { field1: "FirstNumber", field2: "SecondNumber" } },
);

function formPage(): Html {
  return page(
    TITLE,
    form(
      textField("FirstNumber", { label: "First number" }),
      textField("SecondNumber", { label: "Second number" }),
      submit("Add them"),
    ),
  );
}
