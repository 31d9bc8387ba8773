import { cgi, form, hiddenField, html, page, submit, textField } from "cgi-helper";

export default cgi((request) => {
  const id = request.fields.get("id");
  const comment = request.fields.get("comment");
  if (!id) return page("Photos", html`<p><a href="${request.link({ id: 3 })}">Photo 3</a></p>`);
  return page(
    `Photo ${id}`,
    comment && html`<p>You said: ${comment}</p>`,
    form(hiddenField("id"), textField("comment", { label: "Comment" }), submit("Say it")),
  );
});
