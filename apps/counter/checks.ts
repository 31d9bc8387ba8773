import {
  answersHead,
  core,
  expectCounting,
  expectNoLostUpdate,
  extra,
  hasPlainPage,
  refusesOtherMethods,
  validHeader,
} from "@cgi-lab/cli/checks";

const FILE = "access_count.dat";

export default [
  validHeader,
  core(
    "The count starts at 1 and goes up by one with each GET.",
    (visitor) =>
      expectCounting(
        () => visitor.another().get(),
        "The page does not show that count. Read the count from a file (0 if there is none), add one, write it back, and show it.",
        { fromOne: visitor.isFresh },
      ),
    { withoutData: true, lesson: "Keep the count" },
  ),
  core("No update is lost when requests come at the same time.", expectNoLostUpdate, {
    weight: 2,
    lesson: "Take the lock",
  }),

  extra("It goes on from the number in access_count.dat, and an empty file counts as 0.", async (visitor) => {
    const count = visitor.draw.integer(1000, 9000);
    for (const [stored, next] of [
      [`${count}\r\n`, String(count + 1)],
      ["", "1"],
    ] as const) {
      visitor.writeData(FILE, stored);
      const page = await visitor.get();
      page.expect(
        visitor.readData(FILE).trim() === next,
        `${next} in $CGI_DATA_DIR/${FILE}`,
        "Keep the count in that file.",
      );
    }
  }),
  extra(
    "A file that holds something else gives status 500, is named, and is left as it is.",
    async (visitor) => {
      visitor.writeData(FILE, "twelve\n");
      const page = (await visitor.get({}, { mayFail: true })).expectStatus(
        500,
        "Do not take nonsense for 0.",
      );
      page.expectText(FILE, "Say which file is wrong.");
      page.expect(visitor.readData(FILE) === "twelve\n", "the file unchanged", "Check before you write.");
    },
  ),
  extra(
    "Its headers forbid caching.",
    async (visitor) => {
      const page = await visitor.get();
      page.expect(
        /no-store|no-cache/.test(page.header("Cache-Control")),
        "Cache-Control: no-store",
        "A cached page is not counted.",
      );
    },
    { onceWorking: true },
  ),
  extra("With format=svg it counts too, and answers with an image.", async (visitor) => {
    const image = await visitor.get({ format: "svg" });
    image.expect(
      image.header("Content-Type").startsWith("image/svg+xml") && image.body.includes("<svg"),
      "an SVG image",
      "Send image/svg+xml.",
    );
    image.expect(visitor.readData(FILE).trim() === "1", `1 in ${FILE}`, "An image counts as a visit.");
  }),
  extra("Neither lock=off nor HEAD changes the real count.", async (visitor) => {
    await visitor.get();
    await visitor.get({ lock: "off" });
    const page = await visitor.send({ method: "HEAD" });
    page.expect(
      visitor.readData(FILE).trim() === "1",
      `1 in ${FILE}`,
      "Give the naive counter a file of its own, and count only GET.",
    );
  }),
  hasPlainPage,
  answersHead,
  refusesOtherMethods,
];
