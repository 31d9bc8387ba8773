import { cgi, html, page, timestamp } from "cgi-helper";

const FORTUNES = ["You will forget a blank line.", "A lock will save your day."];

export default cgi((request) => {
  const wish = request.fields.get("show");
  return page(
    "Fortune or date",
    wish === "fortune" && html`<p>${FORTUNES[Math.floor(Math.random() * FORTUNES.length)]}</p>`,
    wish === "date" && html`<p>${timestamp()}</p>`,
    html`<p><a href="?show=fortune">A fortune</a> or <a href="?show=date">the date</a>?</p>`,
  );
});
