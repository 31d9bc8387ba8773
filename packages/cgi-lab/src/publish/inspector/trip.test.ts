import { expect, test, vi } from "vitest";
import { History } from "./trip.ts";

/** Each request is "METHOD TARGET", with the header that the program printed. */
function storiesOf(...requests) {
  const history = new History();
  for (const [line, head = "Content-Type: text/plain", before] of requests) {
    before?.();
    const [method, target] = line.split(" ");
    const empty = Buffer.alloc(0);
    history.add({
      request: { method, target, headers: [["Host", "localhost:1"]], body: empty },
      outcome: { stdout: Buffer.from(`${head}\n\n`), stderr: empty },
      status: Number(/^Status: (\d+)/.exec(head)?.[1] ?? 200),
      response: empty,
    });
  }
  return history.stories.map((story) => story.map(({ id }) => id));
}

test.each(["/cgi-bin/b?x=1", "b?x=1#top", "http://localhost:1/cgi-bin/b?x=1"])(
  "a redirect to %s and the GET after it are one story, whatever came between",
  (location) => {
    const redirect = ["POST /cgi-bin/a", `Status: 303\nLocation: ${location}`];
    const reload = ["GET /cgi-bin/b?x=1"];
    expect(storiesOf(redirect, ["GET /cgi-bin/other"], reload, reload)).toEqual([[4], [2], [1, 3]]);
  },
);

test.each([
  ["Status: 303\nLocation: http://localhost:2/b", "GET /b", 2],
  ["Status: 303\nLocation: /b", "POST /b", 2],
  ["Status: 201\nLocation: /b", "GET /b", 2],
  ["Status: 307\nLocation: /b", "POST /b", 1],
  ["Location: /b", "GET /b", 1],
])("%j and then %s make %i", (head, next, count) => {
  expect(storiesOf(["POST /a", head], [next])).toHaveLength(count);
});

test("a request long after a redirect is a story of its own", () => {
  const now = vi.spyOn(performance, "now").mockReturnValue(0);
  const later = () => now.mockReturnValue(60_000);
  expect(storiesOf(["POST /a", "Status: 303\nLocation: /b"], ["GET /b", undefined, later])).toHaveLength(2);
  now.mockRestore();
});

test("an endless redirect does not make an endless story", () => {
  const stories = storiesOf(...Array(200).fill(["GET /a", "Status: 302\nLocation: /a"]));
  expect(stories[0]).toEqual([196, 197, 198, 199, 200]);
  expect(stories.flat()).toHaveLength(100);
});
