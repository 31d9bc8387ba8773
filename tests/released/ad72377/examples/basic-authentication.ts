import { cgi, demandLogin, html, page } from "cgi-helper";

// A real program would compare a salted hash, and be reached over HTTPS only.
export default cgi(({ credentials }) => {
  if (credentials?.user !== "student" || credentials.password !== "open sesame")
    return demandLogin("The lab");
  return page("The lab", html`<p>Welcome, ${credentials.user}.</p>`);
});
