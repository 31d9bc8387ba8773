import {
  checkbox,
  checkboxGroup,
  form,
  hiddenField,
  menu,
  radioGroup,
  reset,
  scrollingList,
  submit,
  textArea,
  textField,
  type Html,
} from "cgi-helper";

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
    radioGroup("pace", { label: LABELS.pace, values: ["Too slow", "About right", "Too fast"] }),
    checkboxGroup("topics", { label: LABELS.topics, values: ["Forms", "Headers", "Files", "Locks"] }),
    menu("year", {
      label: LABELS.year,
      values: ["", "First", "Second", "Third", "Later"],
      labels: { "": "Choose…" },
    }),
    textArea("opinion", { label: LABELS.opinion }),
    hiddenField("survey", { default: "CGI course" }),
    submit("Send"),
    reset(),
  );
}
