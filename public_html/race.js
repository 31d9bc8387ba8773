const REQUESTS = 18;

const button = document.querySelector("#start");
button.disabled = false;
button.form.addEventListener("submit", async (event) => {
  event.preventDefault();
  button.disabled = true;
  for (const lane of document.querySelectorAll(".lane")) await race(lane);
  button.disabled = false;
});

async function race(lane) {
  const verdict = lane.querySelector("[role=status]");
  const url = lane.querySelector("a").href;
  const valuesRead = [];
  verdict.textContent = "Running…";
  try {
    const requests = Array.from({ length: REQUESTS }, async (_, number) => {
      // Each has its own address, or the browser would send them one after another.
      valuesRead.push((await count(`${url}&request=${number}`)) - 1);
      draw(lane.querySelector(".stacks"), valuesRead);
    });
    await Promise.all(requests);
    const lost = REQUESTS - new Set(valuesRead).size;
    verdict.textContent = `${REQUESTS} requests, ${REQUESTS - lost} counted, ${lost} lost.`;
  } catch (error) {
    verdict.textContent = `The race could not finish: ${error.message}`;
  }
}

async function count(url) {
  const response = await fetch(url, { headers: { Accept: "application/json" } });
  if (!response.ok) throw new Error(`the counter answered with status ${response.status}.`);
  return (await response.json()).count;
}

function draw(stacks, valuesRead) {
  const values = [...new Set(valuesRead)].sort((a, b) => a - b);
  stacks.replaceChildren(
    ...values.map((value) => {
      const readers = valuesRead.filter((read) => read === value);
      const dots = readers.map((_, at) =>
        at === 0 ? element("span", "dot", "+1") : element("span", "dot lost", "×"),
      );
      return element("div", "stack", element("small", "", value), ...dots);
    }),
  );
}

function element(tag, className, ...children) {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}
