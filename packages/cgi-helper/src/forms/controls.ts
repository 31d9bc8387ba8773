export interface Control {
  name: string;
  /** A browser always sends a `text` or `hidden` one. A `choice` may send nothing, as an unticked box does. */
  kind: "text" | "choice" | "hidden" | "button";
  /** What a hidden field or a button starts with. */
  value?: string;
  /** Whether a hidden field's value gives way to what was sent. */
  isSticky?: boolean;
  isFile?: boolean;
  label?: string;
}

export function isVisible({ kind }: Control): boolean {
  return kind === "text" || kind === "choice";
}

/** The controls of one form of a page, or of the widgets that stand in no form and so have no `method`. */
export class Form {
  readonly method: string | undefined;
  readonly action: string | undefined;
  readonly controls: Control[] = [];
  readonly byName = new Map<string, Control[]>();
  /** The first visible widget of each name, for a message to link to. */
  readonly anchors = new Map<string, { id: string; label?: string }>();
  hasWidgets = false;
  /** Whether its action is not the request's address, though another form's may be. */
  leadsElsewhere = false;

  constructor(method?: string, action?: string) {
    this.method = method;
    this.action = action;
  }

  /** Only a widget has an `id`. */
  add(control: Control, id?: string): void {
    const { name, label } = control;
    const namesakes = this.byName.get(name);
    this.controls.push(control);
    if (namesakes) namesakes.push(control);
    else if (name) this.byName.set(name, [control]);
    if (id) this.hasWidgets = true;
    if (id && isVisible(control) && !this.anchors.has(name)) this.anchors.set(name, { id, label });
  }
}
