import { html, type Html } from "cgi-helper";
import { bytesAsText } from "../../base/text.ts";
import { curlCommand, byHandCommand } from "./commands.ts";
import { formatHead } from "./resend.ts";
import { isWhole, type Trip } from "./trip.ts";

/** What the lecturer typed into the resend form, and what is wrong with it. */
export interface Edit {
  head: string;
  body: string;
  problem: string;
}

/** The three ways to repeat a request: edited, with curl, and with no server. */
export function againPanel(trip: Trip, edit?: Edit): Html {
  const commands = trip.check
    ? command("shell", "The whole check again, on throwaway data", trip.check.replay)
    : [
        command("curl", "As a curl command", curlCommand(trip)),
        command("shell", "By hand, with no server", byHandCommand(trip)),
      ];
  const content = isWhole(trip)
    ? [resendForm(trip, edit), commands]
    : html`<p>The body was too long to keep, so this request cannot be sent again.</p>`;
  return html`<details class="panel" name="panel"${edit && html` open`}><summary>Send again</summary><div id="again">${content}</div></details>`;
}

function resendForm({ id, request, variables, check }: Trip, edit?: Edit): Html {
  const head = edit?.head ?? formatHead(request, variables.SERVER_PROTOCOL);
  return html`<form method="post" action="/_lab/${id}">${edit && html`<p class="problems" role="alert">${edit.problem}</p>`}
<div class="field"><label for="head">Request line and headers</label><textarea id="head" name="head" rows="11" spellcheck="false">\n${head}</textarea></div>
<div class="field"><label for="body">Body</label><textarea id="body" name="body" rows="3" spellcheck="false">\n${edit?.body ?? bytesAsText(request.body)}</textarea></div>
${check && html`<p class="problems">The check used a throwaway copy. Resending goes to your own app, and may change its data.</p>`}<button type="submit">Resend${check && " to my own app"}</button></form>`;
}

function command(id: string, title: string, text: string): Html {
  return html`<div class="command"><h2>${title} <button type="button" data-copy="${id}" hidden>Copy</button></h2>
<section class="lines" tabindex="0" aria-label="${title}"><pre id="${id}">${text}</pre></section></div>`;
}
