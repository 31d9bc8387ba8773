// A widget is made before the form round it, and a form before its neighbours. So they are all written last.
import { currentExchange } from "../exchange/scope.ts";
import { Html, isTag, type Deferred, type Part } from "../values/html/markup.ts";
import type { CgiRequest } from "../values/request/request.ts";
import { Form, type Control } from "./controls.ts";
import { statesOf, type FormState } from "./form-state.ts";
import { problemsOf } from "./problems.ts";

/** Where a widget stands: its id in the page, and how many of its name come before it in its form. */
export interface Spot {
  id: string;
  position: number;
}

type Draw = (form: FormState, spot: Spot) => Html;

/** A widget, or without a `control` the top of a form. */
export class FormPiece implements Deferred {
  readonly #exchange = currentExchange();
  readonly #request = formRequest();
  readonly #draw: Draw;
  readonly control: Control | undefined;

  constructor(draw: Draw, control?: Control) {
    this.#draw = draw;
    this.control = control;
  }

  writeAll(parts: readonly Part[], counts: Map<string, number>): string {
    const outside = new Form();
    const forms: Form[] = [];
    const placed: (string | { draw: Draw; form: Form; spot: Spot })[] = [];
    let form = outside;
    let positions = counts;
    for (const part of parts) {
      if (typeof part === "string") placed.push(part);
      else if (part instanceof FormPiece) {
        const { control } = part;
        const id = control ? newId(control.name, counts) : "";
        placed.push({
          draw: part.#draw,
          form,
          spot: { id, position: control ? count(positions, `#${control.name}`) : 0 },
        });
        if (control) form.add(control, id);
      } else if (isTag(part) && part.name === "form") {
        const { method = "get", action } = part.attributes ?? {};
        form = part.closes ? outside : new Form(method.toLowerCase(), action);
        positions = part.closes ? counts : new Map<string, number>();
        if (!part.closes) forms.push(form);
      } else {
        const control = controlOf(part);
        if (control) form.add(control);
      }
    }

    if (outside.hasWidgets) forms.push(outside);
    const stateOf = statesOf(forms, this.#request, problemsOf(this.#exchange));
    let markup = "";
    for (const each of placed)
      markup += typeof each === "string" ? each : each.draw(stateOf(each.form), each.spot).toString();
    return markup;
  }
}

export function formRequest(): CgiRequest {
  const { request } = currentExchange();
  if (!request)
    throw new Error("A form depends on the request, so make it inside the function given to cgi()");
  return request;
}

export function hasFileField(markup: Html): boolean {
  return Html.partsOf(markup).some((part) => controlOf(part)?.isFile);
}

/** A control that was written by hand counts as much as a widget. */
function controlOf(part: Part): Control | undefined {
  if (part instanceof FormPiece) return part.control;
  if (!isTag(part) || part.closes || !["input", "button", "select", "textarea"].includes(part.name))
    return undefined;
  const { name = "", value = "", type: given, multiple } = part.attributes ?? {};
  const type = given?.toLowerCase() ?? (part.name === "button" ? "submit" : "text");
  if (type === "reset" || type === "button") return undefined;
  if (type === "hidden") return { name, kind: "hidden", value };
  if (type === "submit") return { name, kind: "button", value };
  if (type === "image") return { name: name ? `${name}.x` : "x", kind: "button" };
  const isChoice = ["checkbox", "radio", "file"].includes(type) || multiple !== undefined;
  return { name, kind: isChoice ? "choice" : "text", isFile: type === "file" };
}

function count(counts: Map<string, number>, key: string): number {
  const before = counts.get(key) ?? 0;
  counts.set(key, before + 1);
  return before;
}

/** Different names give different ids, whatever characters they have. */
function newId(name: string, counts: Map<string, number>): string {
  const id = `field-${name.replace(/[^a-z\d]/gi, (character) => `_${character.charCodeAt(0)}_`)}`;
  const namesakes = count(counts, id);
  return namesakes === 0 ? id : `${id}-${namesakes}`;
}
