import { encodeFields } from "../values/request/urlencoded.ts";

/** A field's text, or a file to upload, as made by `new File([content], "cat.png")`. */
type TestValue = string | number | Blob;

/** Fields by name, with a list for several values. A string is taken to be encoded already, as `a=1&b=2` is. */
export type TestFields =
  string | Readonly<Record<string, TestValue | readonly TestValue[]>> | FormData | URLSearchParams;

export interface TestBody {
  bytes: Buffer;
  type?: string;
}

type Entry = readonly [name: string, value: TestValue];

/** As a browser would: multipart for a `FormData` or a form with a file, and URL-encoded otherwise. */
export async function encodeBody(
  form: TestFields | undefined,
  body: string | Uint8Array | Blob | FormData | URLSearchParams | undefined,
): Promise<TestBody> {
  if (body instanceof FormData || body instanceof URLSearchParams) return encodeBody(body, undefined);
  if (body instanceof Blob) return { bytes: Buffer.from(await body.arrayBuffer()), type: body.type };
  if (form === undefined) return { bytes: Buffer.from(body ?? "") };

  const entries = typeof form === "string" ? [] : entriesOf(form);
  if (!(form instanceof FormData) && !entries.some(([, value]) => value instanceof Blob))
    return { bytes: Buffer.from(body ?? encodeQuery(form)), type: "application/x-www-form-urlencoded" };

  const parts = new FormData();
  for (const [name, value] of entries) parts.append(name, value instanceof Blob ? value : String(value));
  const encoded = new Response(parts);
  return { bytes: Buffer.from(await encoded.arrayBuffer()), type: encoded.headers.get("Content-Type") ?? "" };
}

export function encodeQuery(fields: TestFields = ""): string {
  if (typeof fields === "string") return fields;
  return encodeFields(
    entriesOf(fields).map(([name, value]) => {
      if (typeof value !== "object") return [name, String(value)];
      throw new Error(`Cannot send ${name}. Give text, or in a form a file: new File([content], "cat.png")`);
    }),
  );
}

function entriesOf(fields: Exclude<TestFields, string>): Entry[] {
  if (Symbol.iterator in fields) return [...(fields as Iterable<Entry>)];
  return Object.entries(fields).flatMap(([name, values]) =>
    [values].flat().map((value): Entry => [name, value]),
  );
}
