// The two counters that race.html compares. They are a program of their own, so that whatever becomes of main.ts,
// a race cannot reach the real count.
import { cgi, counter, json } from "cgi-helper";
import { naiveCounter } from "./naive-counter.ts";

export default cgi(
  async (request, headers) => {
    const visits =
      request.query.get("lock") === "off" ? naiveCounter("naive_count.dat") : counter("demo_count.dat");
    headers.set("Cache-Control", "no-store");
    return json({ count: request.method === "HEAD" ? visits.read() + 1 : await visits.increment() });
  },
  { methods: ["GET"] },
);
