const find = (selector) => document.querySelector(selector);
const all = (selector) => [...document.querySelectorAll(selector)];
const student = () => `?student=${find("#mark").dataset.student}`;

const fieldsOf = (form) => new URLSearchParams(new FormData(form));

let view = "source";
let viewsAsked = 0;
let queue = Promise.resolve();

/** Keys may come faster than answers, and each must act on what the one before has left. */
function inTurn(job) {
  queue = queue.then(job).catch((error) => say(error.message, "problem"));
}

function say(text, kind = "") {
  Object.assign(find("#status"), { textContent: text, className: kind });
}

async function ask(address, options) {
  const response = await fetch(address, options).catch(() => {
    throw new Error("The desk is closed, and nothing was saved. Start cgi-lab review again.");
  });
  const text = await response.text();
  if (!response.ok) throw new Error(text);
  return new DOMParser().parseFromString(text, "text/html");
}

/** The work and the form stay, so that a running program keeps its page, and the teacher what they are typing. */
function showMarks(page) {
  for (const part of ["#count", "#class", ".title", ".findings", "#earlier", ".actions"])
    find(part).replaceWith(page.querySelector(part));
  find("#mark").dataset.student = page.querySelector("#mark").dataset.student;
  find("[aria-current=true]").scrollIntoView({ block: "center" });
}

function clearForm() {
  if (!find("#decide").matches(":focus-within")) find("#decide").reset();
}

async function showView(name) {
  view = name;
  const turn = ++viewsAsked;
  for (const tab of all("[data-view]")) tab.setAttribute("aria-pressed", tab.dataset.view === name);
  find("#view").replaceChildren("One moment…");
  const content = await ask(name + student()).then(
    (page) => page.body.childNodes,
    (error) => [error.message],
  );
  if (turn === viewsAsked) find("#view").replaceChildren(...content);
}

async function goTo(query) {
  showMarks(await ask(query));
  history.replaceState(null, "", student());
  say("");
  clearForm();
  // No program starts unless the teacher asks for it.
  void showView(["open", "requests"].includes(view) ? "source" : view);
}

async function step(by) {
  const links = all("#class a");
  const next = links[links.indexOf(find("[aria-current=true]")) + by];
  if (next) await goTo(next.search);
}

async function save(body) {
  const [focused, { scrollTop }] = [document.activeElement.id, find(".findings")];
  const page = await ask(student(), { method: "POST", body });
  showMarks(page);
  find(".findings").scrollTop = scrollTop;
  document.getElementById(focused)?.focus();
  const warning = page.querySelector("#status").textContent;
  if (body === "accept" && !warning) await step(1);
  say(`Saved. ${warning}`);
}

function moveAmongChecks(by) {
  const checks = all(".checks button");
  checks
    .at((Math.max(checks.indexOf(document.activeElement), by > 0 ? -1 : 0) + by) % checks.length)
    ?.focus();
}

/** Returns a promise if the server has to be asked. */
function press(control) {
  if (control.dataset.view) return void showView(control.dataset.view);
  if (control.matches("a")) return goTo(control.search);
  return control.matches("button") ? save(control.value) : control.focus();
}

const MOVES = {
  j: () => step(1),
  k: () => step(-1),
  ArrowDown: () => moveAmongChecks(1),
  ArrowUp: () => moveAmongChecks(-1),
};

document.addEventListener("keydown", (event) => {
  const { key, target } = event;
  if (key === "Escape") return target.blur();
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (target.matches("select") && key === "Enter") {
    event.preventDefault();
    return target.form.requestSubmit();
  }
  if (target.matches("input, select") || (target.closest("#view") && key.startsWith("Arrow"))) return;
  const control = () => all("[data-key]").find(({ dataset }) => dataset.key === key);
  if (!MOVES[key] && !control()) return;
  event.preventDefault();
  // What is typed next must land in the field, and not be taken for keys.
  if (control()?.matches("input, select")) control().focus();
  else inTurn(MOVES[key] ?? (() => control() && press(control())));
});

document.addEventListener("click", (event) => {
  const control = event.target.closest("#class a, [data-view], #mark button[value]");
  if (!control) return;
  event.preventDefault();
  inTurn(() => press(control));
});

document.addEventListener("submit", (event) => {
  event.preventDefault();
  const form = event.target;
  const fields = fieldsOf(form);
  document.activeElement.blur();
  inTurn(() =>
    form.id === "find"
      ? goTo(`?${fields}`).then(() => form.reset())
      : save(fields).then(() => String(fields) === String(fieldsOf(form)) && form.reset()),
  );
});

// An earlier comment brings its points along.
document.addEventListener("input", ({ target }) => {
  const earlier =
    target.name === "comment" && all("#earlier option").find(({ value }) => value === target.value);
  if (earlier && target.form.check.value === "") target.form.points.value ||= earlier.dataset.points;
});

find("[aria-current=true]").scrollIntoView({ block: "center" });
void showView(view);
