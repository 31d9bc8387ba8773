import { cgi, html, page } from "cgi-helper";

export default cgi((request) => {
  const name = request.fields.get("name") ?? "world";
  return page("Hello", html`<p>Hello, ${name.toUpperCase()}!</p>`);
});
