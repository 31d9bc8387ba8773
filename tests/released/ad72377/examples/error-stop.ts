import { cgi, errorStop, html, page } from "cgi-helper";

export default cgi((request) => {
  if (request.fields.get("word") !== "please") errorStop(403, "You did not say the magic word.");
  return page("Welcome", html`<p>Come in.</p>`);
});
