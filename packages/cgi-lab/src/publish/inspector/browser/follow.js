// Keeps the list of requests up to date, and moves on to each new one.
const follow = document.querySelector("#follow");
follow.parentElement.hidden = false;
follow.checked = sessionStorage.follow !== "false";
follow.addEventListener("change", () => {
  sessionStorage.follow = follow.checked;
  if (follow.checked) location.assign("/_lab/");
});

function showNews({ data }) {
  const { newestId, list } = JSON.parse(data);
  // The server has escaped all captured text in the list.
  document.querySelector("#stories").innerHTML = list;
  const isNew = newestId !== Number(document.body.dataset.newestId);
  if (isNew && follow.checked && !document.querySelector(".panel[open]")) location.replace("/_lab/");
}

// A browser allows few connections to one server, so a page that is left gives its own back.
let events;
addEventListener("pageshow", () => {
  events = new EventSource("/_lab/events");
  events.addEventListener("message", showNews);
});
addEventListener("pagehide", () => events.close());
