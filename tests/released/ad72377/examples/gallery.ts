import {
  cgi,
  fileField,
  form,
  html,
  page,
  redirect,
  submit,
  upload,
  uploadFolder,
  validate,
} from "cgi-helper";

const pictures = uploadFolder("gallery");

export default cgi(async (request) => {
  const id = request.query.get("picture");
  if (id) return pictures.send(id);

  const sent = request.method === "POST" && validate(request.form, { file: upload({ types: ["image/*"] }) });
  if (sent) {
    await pictures.add(sent.file);
    return redirect(request.scriptPath, { status: 303 });
  }
  const links = pictures.list().map((picture) => request.link({ picture }));
  return page(
    "Gallery",
    form(fileField("file", { label: "A picture" }), submit("Hang it up")),
    links.map((link) => html`<p><img src="${link}" alt="Hung up by a visitor"></p>`),
  );
});
