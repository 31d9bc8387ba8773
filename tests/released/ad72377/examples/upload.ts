import { cgi, fileField, form, html, page, submit } from "cgi-helper";

export default cgi((request) =>
  page(
    "Upload",
    request.uploads.map(({ filename, size }) => html`<p>${filename} has ${size} bytes.</p>`),
    form(fileField("file", { label: "A file" }), submit("Measure it")),
  ),
);
