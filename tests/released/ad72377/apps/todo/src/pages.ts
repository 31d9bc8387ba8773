import {
  checkbox,
  form,
  hiddenField,
  html,
  page,
  passwordField,
  submit,
  textField,
  type CgiRequest,
  type Html,
} from "cgi-helper";
import type { Item } from "./list.ts";

const css = `
.items { padding: 0; }
.items li { display: flex; gap: 1em; align-items: center; padding: .4em 0; border-bottom: 1px solid var(--line); }
.items .typed { flex: 1; }
.items form { margin: 0; }`;

export function loginPage(): Html {
  return page(
    "To do",
    html`<p>Log in to see your list. If you are new, choose a name and a password, and sign up.</p>`,
    form(
      textField("user", { label: "Name" }),
      passwordField("password", {
        label: "Password",
        hint: "At least 8 characters",
        attributes: { autocomplete: "current-password" },
      }),
      button("Log in", "login"),
      button("Sign up", "signup"),
    ),
  );
}

export function listPage(
  user: string,
  items: Item[],
  message: string | undefined,
  request: CgiRequest,
): Html {
  return page(
    { title: `To do for ${user}`, css },
    message && html`<p role="status"><em>${message}</em></p>`,
    items.length > 0
      ? html`<ul class="items">${items.map((item) => row(item, request))}</ul>`
      : html`<p>There is nothing on your list.</p>`,
    form(textField("text", { label: "New item", size: 40 }), button("Add", "add")),
    form(button("Log out", "logout")),
  );
}

export function editPage(item: Item, request: CgiRequest): Html {
  return page(
    "Change an item",
    form(
      hiddenField("id", { value: item.id }),
      textField("text", { label: "Item", size: 40, default: item.text }),
      checkbox("done", { label: "Done", default: item.done }),
      button("Save", "save"),
    ),
    html`<p><a href="${request.scriptPath}">Back to the list</a></p>`,
  );
}

function row({ id, text, done }: Item, request: CgiRequest): Html {
  return html`<li><span class="typed">${done ? html`<s>${text}</s> (done)` : text}</span>
<a href="${request.link({ id })}">Edit</a>
${form(hiddenField("id", { value: id }), button("Delete", "delete"))}</li>\n`;
}

/** The button that was pressed is sent as the field `action`. */
function button(label: string, action: string): Html {
  return submit(label, { name: "action", value: action });
}
