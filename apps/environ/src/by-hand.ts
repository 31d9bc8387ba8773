// environ without the helper. The server describes the request in environment variables, and starts this program.
// Whatever the program prints is the response.

// A server may pass on its own settings too, and cookies are as good as passwords. So only these values are shown.
const ABOUT_THE_REQUEST = /^(CONTENT|DOCUMENT|GATEWAY|HTTP|PATH|QUERY|REMOTE|REQUEST|SCRIPT|SERVER)_/;
const SECRET = /COOKIE|AUTH|TOKEN|KEY|PASS|SECRET|PROXY/;

/** A visitor chooses many of these values. Unescaped, a < in one would start a tag in our page. */
function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

// First the header, which says what kind of content follows. Then a blank line, which ends the header.
console.log("Content-Type: text/html; charset=utf-8");
console.log("");

// All the rest is the page.
console.log('<!DOCTYPE html><html lang="en"><title>Environment</title><h1>Environment</h1><table>');
for (const name of Object.keys(process.env).sort()) {
  const isPublic = ABOUT_THE_REQUEST.test(name) && !SECRET.test(name);
  const value = isPublic ? (process.env[name] ?? "") : "(hidden)";
  console.log(`<tr><th>${escapeHtml(name)}</th><td>${escapeHtml(value)}</td></tr>`);
}
console.log("</table></html>");
