import { cgi, debugMode, html, page } from "cgi-helper";

export default cgi(
  (request) => {
    // With age=-1 this throws, and the page shows these lines.
    const candles = "🕯".repeat(Number(request.fields.get("age")));
    return page("Happy birthday", html`<p>${candles}</p>`);
  },
  { debug: debugMode() },
);
