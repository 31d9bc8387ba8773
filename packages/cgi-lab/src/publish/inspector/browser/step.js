// Walks through a trip by the keyboard. Step 0 is the whole trip, and the steps run on into the story's next trip.
const steps = [...document.querySelectorAll(".step")];
const caption = document.querySelector("#caption");
const advice = caption?.textContent;

let current = 0;

function goTo(number) {
  const here = document.querySelector("#story [aria-current=true]");
  const [previous, next] = [here.previousElementSibling, here.nextElementSibling];
  if (number > steps.length && next) return location.assign(`${next.href}#1`);
  if (number < 1 && previous) return location.assign(`${previous.href}#${steps.length}`);
  show(number > steps.length ? 0 : Math.max(number, 0));
}

function show(number) {
  current = number;
  for (const [index, step] of steps.entries()) {
    step.classList.toggle("current", index + 1 === current);
    step.classList.toggle("ahead", current > 0 && index + 1 > current);
  }
  // With the focus, the up and down keys scroll it.
  steps[current - 1]?.querySelector(".lines").focus();
  if (current === 0) document.body.classList.remove("enlarged");
  caption.textContent = caption.dataset.usual = steps[current - 1]?.dataset.caption ?? advice;
}

function enlarge(number) {
  show(number);
  document.body.classList.toggle("enlarged");
}

const KEYS = {
  ArrowRight: () => goTo(current + 1),
  ArrowLeft: () => goTo(current - 1),
  // What a presenter's remote control sends.
  PageDown: () => goTo(current + 1),
  PageUp: () => goTo(current - 1),
  Enter: () => enlarge(current || 1),
  Escape: () => show(0),
};

addEventListener("keydown", (event) => {
  const panel = document.querySelector(".panel[open]");
  if (panel && event.key === "Escape") panel.open = false;
  const isTaken = panel || event.altKey || event.ctrlKey || event.metaKey;
  const isPress = event.key === "Enter" && event.target.closest("a, summary");
  if (isTaken || isPress || steps.length === 0 || !Object.hasOwn(KEYS, event.key)) return;
  event.preventDefault();
  KEYS[event.key]();
});

for (const [index, step] of steps.entries()) {
  step.querySelector("h2").addEventListener("click", () => enlarge(index + 1));
}

if (steps.length > 0) {
  caption.hidden = false;
  show(/^#[1-6]$/.test(location.hash) ? Number(location.hash[1]) : 0);
  // A reload starts from the whole trip.
  history.replaceState(null, "", location.pathname);
}
