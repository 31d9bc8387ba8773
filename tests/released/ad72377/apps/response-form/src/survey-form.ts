import { checkbox, checkboxGroup, hiddenField, menu, radioGroup, scrollingList } from "cgi-helper";
import { form, reset, submit, textArea, textField, type Html } from "cgi-helper";
import { email, manyOf, oneOf, optional, required } from "cgi-helper";

export const LABELS = {
  name: "Name",
  email: "Email address",
  student: "I am a student",
  computer: "Computers that you use",
  pace: "The pace of the course",
  topics: "Topics that you enjoyed",
  year: "Year of study",
  opinion: "Your opinion",
  survey: "Survey",
};

const PACES = ["Too slow", "About right", "Too fast"];
const TOPICS = ["Forms", "Headers", "Files", "Locks"];
const YEARS = ["First", "Second", "Third", "Later"];

/** Anyone can send what a form never offered. `computer` has no rule, as other forms offer other computers. */
export const RULES = {
  name: required("Please give your name."),
  email: required("Please give your email address.", email()),
  pace: optional(oneOf(PACES)),
  topics: manyOf(TOPICS),
  year: optional(oneOf(YEARS)),
};

export function surveyForm(): Html {
  return form(
    textField("name", { label: LABELS.name, hint: "Required", size: 30 }),
    textField("email", {
      label: LABELS.email,
      hint: "Required",
      size: 30,
      attributes: { inputmode: "email" },
    }),
    checkbox("student", { label: LABELS.student, default: true }),
    scrollingList("computer", {
      label: LABELS.computer,
      hint: "Hold Ctrl or ⌘ to choose several",
      values: ["Macintosh", "Windows PC", "UNIX system", "Phone or tablet"],
      multiple: true,
    }),
    radioGroup("pace", { label: LABELS.pace, values: PACES }),
    checkboxGroup("topics", { label: LABELS.topics, values: TOPICS }),
    menu("year", { label: LABELS.year, values: ["", ...YEARS], labels: { "": "Choose…" } }),
    textArea("opinion", { label: LABELS.opinion }),
    hiddenField("survey", { default: "CGI course" }),
    submit("Send"),
    reset(),
  );
}
