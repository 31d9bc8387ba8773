/** The CSS that every page carries. Each executable holds it, so it stays small. */
export const stylesheet = `
:root { color-scheme: light dark; --paper: #faf8f3; --card: #fff; --ink: #22262b; --soft: #565d66; --line: #d9d4c7; --accent: #0b6470; --bad: #b0261c; }
@media screen and (prefers-color-scheme: dark) { :root { --paper: #16191d; --card: #20252b; --ink: #ebe8e1; --soft: #aab1ba; --line: #3b434c; --accent: #74d0dc; --bad: #ff9d94; } }
* { box-sizing: border-box; }
body { max-width: 46em; margin: 0 auto; padding: 1em 1em 3em; background: var(--paper); color: var(--ink); font: clamp(1.05rem, .9rem + .5vw, 1.4rem)/1.5 system-ui, sans-serif; overflow-wrap: break-word; }
h1, h2, .lead { font-family: Charter, Georgia, serif; line-height: 1.2; }
h1 { font-size: 2em; margin: .6em 0; }
h2 { font-size: 1.35em; margin: 1.5em 0 .5em; }
.lead { font-size: 1.7em; margin: .6em 0; }
img, video { max-width: 100%; }
img[width], video { height: auto; }
a { color: var(--accent); }
nav { padding-bottom: .6em; border-bottom: 1px solid var(--line); }
small, .soft { color: var(--soft); }
code, pre { font: .9em/1.4 ui-monospace, Menlo, Consolas, monospace; }
pre, .typed { white-space: pre-wrap; overflow-wrap: anywhere; }
form, pre, .card, .problems { margin: 1em 0; padding: 1em; background: var(--card); border: 1px solid var(--line); border-radius: .5em; }
form:not(:has(input:not([type=hidden], [type=submit], [type=image]), select, textarea, p, .problems)) { margin: .5em 0; padding: 0; background: none; border: 0; }
.field { margin: 0 0 1em; padding: 0; border: 0; min-width: 0; }
.field > label:first-child, legend { display: block; padding: 0; font-weight: 600; }
.field > small { display: block; }
.field > label.choice { display: inline-block; margin: .15em 1em .15em 0; font-weight: 400; }
input, select, textarea, button { max-width: 100%; font: inherit; accent-color: var(--accent); }
input:not([type=image]), select, textarea { padding: .35em .5em; background: var(--paper); color: inherit; border: 1px solid var(--soft); border-radius: .3em; }
.choice input { width: 1em; height: 1em; margin: 0 .2em 0 0; vertical-align: -.1em; }
button { padding: .4em 1.2em; background: var(--accent); color: var(--card); border: 1px solid var(--accent); border-radius: .3em; font-weight: 600; cursor: pointer; }
button[type=reset] { background: none; color: var(--accent); }
:focus-visible { outline: 3px solid var(--accent); outline-offset: 2px; }
.problem { display: block; color: var(--bad); }
.problems { margin-top: 0; border-left: .3em solid var(--bad); }
.problems > * { margin: .2em 0; }
.field [aria-invalid] { border: 2px solid var(--bad); }
table { width: 100%; border-collapse: collapse; }
th, td { padding: .4em .8em .4em 0; border-bottom: 1px solid var(--line); text-align: left; vertical-align: top; }
@media print { nav, form { display: none; } body { background: none; font-size: 12pt; } }
`;
