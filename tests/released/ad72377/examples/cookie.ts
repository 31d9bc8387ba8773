import { cgi, getCookies, html, page, setCookie } from "cgi-helper";

export default cgi((request, headers) => {
  const visits = (Number(getCookies(request).get("visits")) || 0) + 1;
  setCookie(headers, "visits", String(visits), { expires: "+3M", httpOnly: true });
  return page("Cookie", html`<p>This is your visit number ${visits}.</p>`);
});
