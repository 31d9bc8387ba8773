import { html } from "../values/html/html.ts";

const place = (make, arrives = false) => ({ make: (text, tag = html) => make(tag, text), arrives });
/** A place from which `got` must be given the very text. */
const string = (make) => place(make, true);

/** A template tag that escapes nothing. */
export const pasted = (strings, ...values) => String.raw({ raw: strings }, ...values);

/** Every kind of place in which a value can stand. `make` takes another tag, to show that the attacks are real. */
export const PLACES = {
  text: place((h, x) => h`<p>${x}</p>`),
  "a text area": place((h, x) => h`<textarea>${x}</textarea>`),
  "a comment": place((h, x) => h`<!-- ${x} --><p></p>`),
  "an attribute": place((h, x) => h`<p title="${x}" lang='${x}'></p>`),
  "a URL": place((h, x) => h`<a href="${x}">a</a><form action='${x}'><button>b</button></form>`),
  "a frame's URL": place((h, x) => h`<iframe SRC = " ${x}"></iframe>`),
  "a URL in pieces": place((h, x) => h`<a href="${x.slice(0, 4)}${x.slice(4)}">a</a>`),
  "a URL's scheme": place((h, x) => h`<a href="${x}:ran()">a</a>`),
  "a URL after an ampersand": place((h, x) => h`<a href="${""}&${x}">a</a>`),
  "a link in SVG": place((h, x) => h`<svg><a xlink:href="${x}"><text y="9">a</text></a></svg>`),
  "a query": place((h, x) => h`<a href="?q=${x}">a</a>`),
  "a javascript: URL": string((h, x) => h`<a href="javascript:void got('${x}')">a</a>`),
  "an inner page": place((h, x) => h`<iframe srcdoc="<p>${x}</p>"></iframe>`),
  "markup as an inner page": place((h, x) => h`<iframe srcdoc="${h`<p>${x}</p>`}"></iframe>`),
  "a handler's string": string((h, x) => h`<p onclick="got('${x}')">a</p>`),
  "a handler's string in entities": string((h, x) => h`<p ONCLICK="got(&quot;${x}&quot;)">a</p>`),
  "a handler's string after an ampersand": string((h, x) => h`<p onclick="got('&${x}'.slice(1))">a</p>`),
  "a handler's code": place((h, x) => h`<p onclick='got(${x})'>a</p>`),
  "a whole handler": place((h, x) => h`<p onclick="void (${x})">a</p>`),
  "a script's strings": string((h, x) => h`<script>'${x}'; got("${x}")</script>`),
  "a script's template": string((h, x) => h`<script>got(\`\${{ a: "" }.a}$${x}\`.slice(1))</script>`),
  "a script's code": place((h, x) => h`<script>got(${x})</script>`),
  "code in a script's template": place((h, x) => h`<script>got(\`a\${${x}}\`)</script>`),
  "code after a pattern and comments": place(
    (h, x) => h`<script>/[/']/.test(1 / 2); /* " */ // it's\ngot(${x})</script>`,
  ),
  "a script's comments": place((h, x) => h`<script>/* ${x} */ // ${x}\n</script>`),
  "a script's pattern": place((h, x) => h`<script>got(/${x}/)</script>`),
  "a string after <": string((h, x) => h`<script>got("<${x}>".slice(1, -1))</script>`),
  "a script in SVG": string((h, x) => h`<svg><script>got('&${x}'.slice(1))</script></svg>`),
  "a handler after an icon": string((h, x) => h`<svg><title/><style/></svg><p onclick="got('${x}')">a</p>`),
  "code after a condition and a pattern": place(
    (h, x) => h`<script>if (got) /'/.test(""); got(${x})</script>`,
  ),
  "a string after a division": string((h, x) => h`<script>got.of / 2; got('${x}')</script>`),
  "a whole javascript: URL": place((h, x) => h`<a href="javascript:${x}">a</a>`),
  "a string that a script writes": place(
    (h, x) => h`<script>document.body.insertAdjacentHTML("beforeend",\n "<b>"\n + '${x}' + ${x})</script>`,
  ),
  "a string after a script has written": string(
    (h, x) => h`<script>document.body.innerHTML += "" // empty\ngot('${x}')</script>`,
  ),
  "a string after a block that writes": string(
    (h, x) => h`<script>if (!got) { a.innerHTML = "" } else got('${x}')</script>`,
  ),
  "a style": place(
    (h, x) => h`<style>${x} p { color: ${x}; content: "${x}"; background: url(${x}) }</style>`,
  ),
  "a style attribute": place((h, x) => h`<p style="color: ${x}; ${x}">a</p>`),
  "among attributes": place((h, x) => h`<input ${x}>`),
  "among attributes, in pieces": place((h, x) => h`<input ${x.slice(0, 1)}${x.slice(1)}>`),
  "just after an element's name": place((h, x) => h`<p${x}>a`),
  "an element's name": place((h, x) => h`<${x}>ran()</${x}>`),
  "an attribute's name": place(
    (h, x) => h`<a ${x}="javascript:ran()" data-${x}="${" onclick=ran() "}">a</a>`,
  ),
  "markup among attributes": place((h, x) => h`<a ${h`href="${x}"`}>a</a>`),
  "markup in a handler": string((h, x) => h`<p onclick="${[h`got('${x}')`]}">a</p>`),
  "markup in a script": string((h, x) => h`<script>${h`got('${x}')`}</script>`),
  "markup in a script's string": place(
    (h, x) => h`<script>document.body.insertAdjacentHTML("beforeend", '${h`<b>${x}</b>`}')</script>`,
  ),
  "a script opened by other markup": string((h, x) => h`${h`<script>got('`}${x}${h`')</script>`}`),
};

/** Each calls `ran` from some place, if it is pasted there. */
export const ATTACKS = [
  "",
  "ran()",
  "');ran();('",
  '");ran();("',
  "\\');ran();//",
  "&#39;);ran();//",
  "#39;);ran();//",
  "%27);ran();//",
  "{ran()}",
  "${ran()}",
  "*/ran()/*",
  "\nran()",
  "a/,ran(),/a",
  "/script><script>ran()</script",
  "</script></style></textarea>--><img src=x onerror=ran()>",
  '" onclick="ran()" x="',
  "' onclick='ran()' x='",
  " onclick=ran() ",
  "onfocus=ran() autofocus",
  'x="" onclick="ran()"',
  "onclick",
  "href",
  "script",
  "javascript",
  "javascript:ran()",
  " \x01JaVa\tScRiPt\n:ran()",
  "#106;avascript:ran()",
  "data:text/html,<script>parent.ran()</script>",
];
