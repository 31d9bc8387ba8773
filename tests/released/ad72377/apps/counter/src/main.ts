import { cgi, counter, html, json, noCache, page, reply, type Content, type Counter } from "cgi-helper";
import { naiveCounter } from "./naive-counter.ts";
import { odometer } from "./odometer.ts";

export default cgi(
  async (request, headers) => {
    const { visits, note } = chooseCounter(request.query.get("lock"));
    // HEAD asks what a GET would answer, and must change nothing.
    const count = request.method === "HEAD" ? visits.read() + 1 : await visits.increment();

    noCache(headers);
    if (request.query.get("format") === "svg") return reply(odometer(count), { type: "image/svg+xml" });
    if (request.wantsJson) return json({ count });
    return page(
      { title: "Counter", css: "svg { max-width: 100%; height: auto; }" },
      html`<p class="lead">This is visit number ${count}.</p>
<p>${odometer(count)}</p>
<p>${note}</p>`,
    );
  },
  { methods: ["GET"] },
);

/** The two demonstrations have files of their own, so that a race never touches the real count. */
function chooseCounter(lock: string | undefined): { visits: Counter; note: Content } {
  switch (lock) {
    case "off":
      return {
        visits: naiveCounter("naive_count.dat"),
        note: "This is the naive counter, not the real count. It has no lock, so simultaneous visits get lost.",
      };
    case "demo":
      return {
        visits: counter("demo_count.dat"),
        note: "This locked counter is for the race. It is not the real count.",
      };
    default:
      return {
        visits: counter("access_count.dat"),
        note: html`Each visit adds one under a lock. Compare <a href="?lock=off">the counter without a lock</a>.`,
      };
  }
}
