import { cgi, errorStop, html, redirect, startSession } from "cgi-helper";
import { logIn, signUp } from "./accounts.ts";
import { changeList, listOf } from "./list.ts";
import { editPage, listPage, loginPage } from "./pages.ts";

export default cgi(async (request) => {
  // The cookie holds only a random id. Whose id it is, the server looks up in its own files.
  const session = startSession("todo-session", { user: "" });
  const { user } = session.read();

  if (request.method === "POST") {
    const action = request.form.get("action");
    const backToList = redirect(request.scriptPath, { status: 303 });

    if (action === "signup" || action === "login") {
      const name = action === "signup" ? await signUp(request.form) : await logIn(request.form);
      if (!name) return loginPage();
      await session.login({ user: name });
      return backToList;
    }
    if (action === "logout") {
      await session.logout();
      return backToList;
    }

    // The user comes from the session and never from a field, which a visitor could fill in at will.
    if (!user) errorStop(403, html`<p>Please <a href="${request.scriptPath}">log in</a> first.</p>`);
    const message = await changeList(user, request.form);
    if (message) {
      await session.flash(message);
      return backToList;
    }
  }

  if (!user) return loginPage();
  const items = listOf(user).read();
  const chosen = items.find((item) => item.id === request.fields.get("id"));
  return chosen ? editPage(chosen, request) : listPage(user, items, await session.takeFlash(), request);
});
