import { cgi, dumpFields, html, json, noCache, page, type Html, type Upload } from "cgi-helper";
import { isPublic, meaningOf } from "./variables.ts";

const CSS = `
th small { display: block; font-weight: 400; }
td { overflow-wrap: anywhere; }
.variables th { width: 48%; }
@media (max-width: 36em) { .variables tr > * { display: block; width: auto; } .variables th { border: 0; padding-bottom: 0; } }
`;

export default cgi((request, headers) => {
  // Some servers pass on their whole environment, secrets included. In a terminal it is your own.
  const variables = request.fromTerminal ? process.env : request.variables;
  const environment = Object.keys(variables)
    .sort()
    .map(
      (name) =>
        [name, request.fromTerminal || isPublic(name) ? (variables[name] ?? "") : "(hidden)"] as const,
    );

  noCache(headers);
  if (request.wantsJson) {
    return json({
      environment: Object.fromEntries(environment),
      fields: [...request.fields],
      uploads: request.uploads.map(({ name, filename, type, size }) => ({ name, filename, type, size })),
    });
  }
  return page(
    { title: "What the program was given", css: CSS },
    html`<h2>Fields</h2>
${dumpFields(request.fields)}
${request.uploads.length > 0 && uploadTable(request.uploads)}
<h2>Environment</h2>
<table class="variables"><tbody>${environment.map(variableRow)}</tbody></table>`,
  );
});

function variableRow([name, value]: readonly [string, string]): Html {
  return html`<tr><th scope="row"><code class="typed">${name}</code> <small>${meaningOf(name)}</small></th>
<td><code class="typed">${value}</code></td></tr>\n`;
}

function uploadTable(uploads: readonly Upload[]): Html {
  const headings = ["Field", "File name", "Type", "Bytes"].map(
    (heading) => html`<th scope="col">${heading}</th>`,
  );
  const rows = uploads.map(({ name, filename, type, size }) => {
    return html`<tr><td>${name}</td><td>${filename}</td><td>${type}</td><td>${size}</td></tr>\n`;
  });
  return html`<h2>Uploads</h2>
<table><thead><tr>${headings}</tr></thead><tbody>${rows}</tbody></table>`;
}
