// Shows what a part of the request became.
const caption = document.querySelector("#caption");

function pointAt(part) {
  const variable = part?.dataset.variable;
  const twins = [...document.querySelectorAll("[data-variable]")].filter(
    (each) => each === part || (variable && each.dataset.variable === variable),
  );
  for (const each of document.querySelectorAll(".pointed")) each.classList.remove("pointed");
  for (const each of twins) each.classList.add("pointed");
  if (part?.closest(".browser")) reveal(twins.find((each) => each.closest(".server")));
  if (variable === "") caption.textContent = "The server keeps this header from the program.";
  else if (variable && twins.length > 1) caption.textContent = `The program finds this in ${variable}.`;
  else caption.textContent = caption.dataset.usual;
}

function reveal(line) {
  const fold = line?.closest("details");
  if (fold) fold.open = true;
  line?.scrollIntoView({ block: "nearest" });
}

if (caption) addEventListener("pointerover", ({ target }) => pointAt(target.closest("[data-variable]")));
