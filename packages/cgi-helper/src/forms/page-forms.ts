// A widget is made before the form round it, and a form before its neighbours. So they are all written last.
import { currentExchange } from "../exchange/scope.ts";
import { Html, type Deferred, type Part, type Tag } from "../values/html/markup.ts";
import type { CgiRequest } from "../values/request/request.ts";
import { statesOf, type FormState } from "./form-state.ts";
import { problemsOf } from "./problems.ts";
import type { Control, Form } from "./submitted.ts";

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
    const outside: Form = { controls: [] };
    const forms: Form[] = [];
    let form = outside;
    let positions = counts;
    const placed = parts.map((part) => {
      if (typeof part === "string") return part;
      if (part instanceof FormPiece) {
        const { control } = part;
        const spot = { id: "", position: 0 };
        if (control) {
          spot.id = idOf(control.name, count(counts, `id ${control.name}`));
          spot.position = count(positions, `position ${control.name}`);
          form.controls.push({ ...control, id: spot.id });
        }
        return { draw: part.#draw, form, spot };
      }
      const tag = part as Tag;
      if (tag.name !== "form") form.controls.push(...controlIn(tag));
      else if (tag.closes) [form, positions] = [outside, counts];
      else {
        const { method = "get", action } = tag.attributes ?? {};
        forms.push((form = { method: method.toLowerCase(), action, controls: [] }));
        positions = new Map();
      }
      return "";
    });

    if (outside.controls.some(({ id }) => id)) forms.push(outside);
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
  return Html.partsOf(markup).some((part) => {
    if (typeof part === "string") return false;
    return (part instanceof FormPiece ? part.control : controlIn(part as Tag)[0])?.isFile;
  });
}

/** A control that was written by hand counts as much as a widget. */
function controlIn({ name: element, closes, attributes = {} }: Tag): Control[] {
  if (closes || !["input", "button", "select", "textarea"].includes(element)) return [];
  const { name = "", value = "" } = attributes;
  const type = attributes.type?.toLowerCase() ?? (element === "button" ? "submit" : "text");
  if (type === "reset" || type === "button") return [];
  if (type === "hidden") return [{ name, kind: "hidden", value }];
  if (type === "submit") return [{ name, kind: "button", value }];
  if (type === "image") return [{ name: name ? `${name}.x` : "x", kind: "button" }];
  const isChoice = ["checkbox", "radio", "file"].includes(type) || "multiple" in attributes;
  return [{ name, kind: isChoice ? "choice" : "text", isFile: type === "file" }];
}

function count(counts: Map<string, number>, key: string): number {
  const before = counts.get(key) ?? 0;
  counts.set(key, before + 1);
  return before;
}

/** Different names give different ids, whatever characters they have. */
function idOf(name: string, namesakes: number): string {
  const id = `field-${name.replace(/[^a-z\d]/gi, (character) => `_${character.charCodeAt(0)}_`)}`;
  return namesakes === 0 ? id : `${id}-${namesakes}`;
}
