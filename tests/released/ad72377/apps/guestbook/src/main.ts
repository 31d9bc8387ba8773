import { cgi, form, html, page, recordFile, redirect, submit, textArea, textField } from "cgi-helper";
import { required, text, timestamp, validate } from "cgi-helper";
import { messageList } from "./message-list.ts";

/** Set this to a number to keep only that many of the newest entries, as the classic script did. */
const KEEP_NEWEST = Infinity;

const book = recordFile("chatfile", { keep: KEEP_NEWEST });

export default cgi(async (request) => {
  if (request.method === "POST") {
    const entry = validate(request.form, {
      name: text({ max: 100 }),
      message: required("Please write a message.", text({ max: 2000 })),
    });
    if (entry) {
      await book.add({ date: timestamp(), message: entry.message, name: entry.name });
      // A reload then repeats a harmless GET. The name in the link fills in the form again.
      return redirect(request.link({ name: entry.name }), { status: 303 });
    }
  }

  return page(
    "Guestbook",
    form(
      textField("name", { label: "Your name", hint: "Optional" }),
      textArea("message", { label: "Your message" }),
      submit("Post it"),
    ),
    html`<h2>Messages</h2>`,
    messageList(book, request),
  );
});
