const list = document.querySelector("#trips");

// The server sends the list as markup, with all captured text already escaped.
function showList({ data }) {
  list.innerHTML = JSON.parse(data);
  list.querySelector(`a[href="${location.pathname}"]`)?.setAttribute("aria-current", "page");
}

// A browser allows few connections to one server, so a page that is left gives its own back.
let events;
addEventListener("pageshow", () => {
  events = new EventSource("/_lab/events");
  events.addEventListener("message", showList);
});
addEventListener("pagehide", () => events.close());

for (const button of document.querySelectorAll("[data-copy]")) {
  button.hidden = false;
  button.addEventListener("click", async () => {
    await navigator.clipboard.writeText(document.getElementById(button.dataset.copy).textContent);
    button.textContent = "Copied";
    setTimeout(() => (button.textContent = "Copy"), 1500);
  });
}
