const REQUESTS = 18;
/** The course's two counters, with a lock and without. A handout does not have them. */
const DEMO = "counter-race-demo.cgi";
/** Under `cgi-lab serve`, a throwaway copy of the site lies here. */
const TRACK = "/_lab/race/";

const button = document.querySelector("#start");
const ownLane = document.querySelector("#own");
const choice = ownLane.querySelector("select");

const lanes = await showLanes();
document.querySelector("#nothing").hidden = lanes.length > 0;
button.disabled = lanes.length === 0;
button.form.addEventListener("submit", async (event) => {
  event.preventDefault();
  button.disabled = true;
  for (const lane of lanes) report(lane, "Waiting…");
  for (const lane of lanes) {
    report(lane, "Running…");
    try {
      const counted = await (lane === ownLane ? raceOwn(lane) : raceDemo(lane));
      report(lane, `${REQUESTS} requests, ${counted} counted, ${REQUESTS - counted} lost.`);
    } catch (error) {
      report(lane, `The race could not finish: ${error.message}`);
    }
  }
  button.disabled = false;
});

/** Shows and returns the lanes that can run on this server. */
async function showLanes() {
  const isLocal = ["127.0.0.1", "localhost", "[::1]"].includes(location.hostname);
  const listing = isLocal ? fetch(TRACK).then((response) => response.json()) : [];
  const scripts = await Promise.resolve(listing).catch(() => []);
  const hasDemo =
    scripts.length > 0 ? scripts.includes(DEMO) : (await fetch(`cgi-bin/${DEMO}`, { method: "HEAD" })).ok;

  const own = scripts.filter((name) => name !== DEMO);
  choice.append(...own.map((name) => new Option(name)));
  choice.value =
    own.find((name) => /^counter\./.test(name)) ?? own.find((name) => /count/i.test(name)) ?? own[0];
  const shown = [...document.querySelectorAll(".lane")].filter((lane) =>
    lane === ownLane ? own.length > 0 : hasDemo,
  );
  for (const lane of shown) lane.hidden = false;
  return shown;
}

async function raceDemo(lane) {
  const count = async () => JSON.parse(await visit(`cgi-bin/${DEMO}?lock=${lane.dataset.lock}`)).count;
  return new Set(await allAtOnce(lane, count)).size;
}

async function raceOwn(lane) {
  await fetch(TRACK, { method: "POST" });
  const numbers = async () =>
    numbersByPlace(await visit(`${TRACK}cgi-bin/${encodeURIComponent(choice.value)}`));

  // A page may show other numbers too. The count stands where one goes up by one with each visit.
  // The first visitor may be greeted in words, so that page is passed over.
  await numbers();
  const alone = [await numbers(), await numbers(), await numbers()];
  const places = [...alone[0].keys()].filter((place) =>
    alone.every((page, index) => page.get(place) === alone[0].get(place) + index),
  );
  if (places.length === 0)
    throw new Error(`no number on the page of ${choice.value} goes up by one with each visit.`);
  const countIn = (page) => Math.max(...places.map((place) => page.get(place) ?? 0));

  // Without a lock, a request may crash on a file that another has half written. The last visit shows what was counted.
  await allAtOnce(lane, () => numbers().then(countIn, () => undefined));
  return Math.max(0, countIn(await numbers()) - countIn(alone[2]) - 1);
}

/** Draws each request as it ends, and returns the values that they read. */
async function allAtOnce(lane, count) {
  const valuesRead = [];
  const requests = Array.from({ length: REQUESTS }, async () => {
    const shown = await count();
    if (shown !== undefined) valuesRead.push(shown - 1);
    draw(lane.querySelector(".stacks"), valuesRead);
  });
  await Promise.all(requests);
  return valuesRead;
}

async function visit(url) {
  // With its cache on, a browser sends requests for one address one after another. A redirect could lead to the real count.
  const response = await fetch(url, { cache: "no-store", redirect: "error" });
  if (!response.ok)
    throw new Error(`the counter answered with status ${response.status}. Open it to see why.`);
  return response.text();
}

/** A number's place is told from the page's start, from its end, and by the word before it, since a page may grow. */
function numbersByPlace(html) {
  const { body } = new DOMParser().parseFromString(html.replaceAll("<", " <"), "text/html");
  for (const code of body.querySelectorAll("script, style")) code.remove();
  for (const input of body.querySelectorAll("input")) input.replaceWith(` ${input.value} `);
  // A clock's seconds count too, and an odometer shows its digits apart.
  const plain = body.textContent.replace(/\d\d?:\d\d:\d\d/g, "").replace(/\s+/g, " ");
  const joined = plain.replace(/\b\d( \d\b)+/g, (digits) => digits.replaceAll(" ", ""));
  const places = new Map();
  for (const [reading, text] of Object.entries({ plain, joined })) {
    const found = [...text.matchAll(/(?:([a-z]+)\W{1,3})?(\d+)/gi)];
    for (const [index, [, word, digits]] of found.entries()) {
      for (const place of [index, index - found.length, word].map((way) => `${reading} ${way}`))
        if (!places.has(place)) places.set(place, Number(digits));
    }
  }
  return places;
}

function report(lane, text) {
  lane.querySelector("[role=status]").textContent = text;
}

function draw(stacks, valuesRead) {
  const values = [...new Set(valuesRead)].sort((a, b) => a - b);
  stacks.replaceChildren(
    ...values.map((value) => {
      const lost = valuesRead
        .filter((read) => read === value)
        .slice(1)
        .map(() => element("span", "dot lost", "×"));
      const dots = element("div", "dots", element("span", "dot", "+1"), ...lost);
      // A taller stack goes on in a second column, so that the page still fits one screen.
      dots.style.setProperty("--rows", Math.min(lost.length + 1, 6));
      return element("div", "stack", dots, element("small", "", value));
    }),
  );
}

function element(tag, className, ...children) {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}
