import { cgi, form, html, page, recordFile, redirect, submit, textField } from "cgi-helper";

const birds = recordFile("birds");

export default cgi(async (request) => {
  const bird = request.form.get("bird");
  if (bird) {
    await birds.add({ bird, place: request.form.get("place") ?? "" });
    return redirect(request.scriptPath, { status: 303 });
  }
  const { records, total } = birds.read(0, 10);
  return page(
    `Birds seen: ${total}`,
    records.map((record) => html`<p>A ${record.get("bird")} at ${record.get("place")}</p>`),
    form(textField("bird", { label: "Bird" }), textField("place", { label: "Place" }), submit("Note it")),
  );
});
