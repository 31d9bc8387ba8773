// Switches between the views, and keeps the page true to the latest save.
const { body } = document;
const frame = document.querySelector("iframe[name=program]");
const buttons = [...document.querySelectorAll(".views button")];
const wide = matchMedia("(min-width: 60em)");

/** On a wide screen, the lesson stands beside the program or the checks. */
function show(wanted) {
  const beside = body.dataset.view === "checks" ? "checks" : "program";
  const view = wanted === "lesson" && wide.matches ? beside : wanted;
  body.dataset.view = view;
  for (const button of buttons) button.setAttribute("aria-pressed", button.value === view);
}

function showHeading(hash) {
  const heading = document.getElementById(decodeURIComponent(hash.slice(1)));
  if (!heading) return;
  show("lesson");
  heading.tabIndex = -1;
  heading.focus({ preventScroll: true });
  heading.scrollIntoView();
}

/** Keeps what is unfolded, and the keyboard's place. */
function renew(part, markup) {
  const fresh = document.createElement("template");
  // The server has escaped all of the program's text in it.
  fresh.innerHTML = markup;
  if (fresh.innerHTML === part.innerHTML) return;
  const unfolded = [...part.querySelectorAll("details[open]")].map(({ id }) => id);
  const focused = part.contains(document.activeElement) && document.activeElement.id;
  part.replaceChildren(fresh.content);
  for (const id of unfolded) document.getElementById(id)?.setAttribute("open", "");
  if (focused) (document.getElementById(focused) ?? part).focus({ preventScroll: true });
}

/** Always by GET, so that a save never posts a form again. */
function reloadProgram() {
  const { pathname = "", search } = frame.contentDocument?.location ?? {};
  frame.contentWindow.location.replace(pathname.startsWith("/cgi-bin/") ? pathname + search : frame.src);
}

function showNews({ data }) {
  const { revision, isRunning, parts } = JSON.parse(data);
  if (String(revision) !== body.dataset.revision) reloadProgram();
  body.dataset.revision = revision;
  document.querySelector(".score").setAttribute("aria-busy", isRunning);
  for (const [name, markup] of Object.entries(parts))
    renew(document.querySelector(`[data-part=${name}]`), markup);
}

// A browser allows few connections to one server, so a page that is out of sight gives its own to a newer one.
const others = new BroadcastChannel("workbench");
let events;
function listen() {
  if (document.hidden || (events && events.readyState !== EventSource.CLOSED)) return;
  others.postMessage("listening");
  events = new EventSource("events");
  events.addEventListener("message", showNews);
  for (const type of ["open", "error"])
    events.addEventListener(type, () => (document.querySelector(".offline").hidden = type === "open"));
}
others.addEventListener("message", () => document.hidden && events?.close());
document.addEventListener("visibilitychange", listen);
addEventListener("pageshow", listen);
addEventListener("pagehide", () => events?.close());
listen();

/** The index and the inspector take the whole window. */
function freeLinks() {
  for (const link of frame.contentDocument?.links ?? [])
    if (/^\/(index\.html$|$|_lab\/)/.test(link.pathname)) link.target = "_top";
}
frame.addEventListener("load", freeLinks);
freeLinks();

for (const button of buttons) button.addEventListener("click", () => show(button.value));
body.addEventListener("click", ({ target }) => {
  const link = target.closest("a[href^='#']");
  if (link) showHeading(link.hash);
});
addEventListener("hashchange", () => showHeading(location.hash));
wide.addEventListener("change", () => show(body.dataset.view));
show("lesson");
showHeading(location.hash);
