export interface HeaderValue {
  /** What stands before the first `;`, in lower case. */
  value: string;
  parameters: Map<string, string>;
}

/** Splits a header such as `multipart/form-data; boundary="a;b"` (RFC 9110, section 5.6.6). */
export function parseHeaderValue(header: string): HeaderValue {
  const value = header.includes(";") ? header.slice(0, header.indexOf(";")) : header;
  const parameters = new Map<string, string>();
  // Browsers do not escape a backslash, so `\"` at the very end of a value closes it.
  // A bare value is not given to trim(), which would take the last byte of à for a space.
  const parameter = /;[ \t]*([^=; \t]+)[ \t]*=[ \t]*(?:"((?:\\"(?!;|$)|[^"])*)"|([^;]*[^;\t-\r ])?)/g;
  for (let match; (match = parameter.exec(header));) {
    const [, name = "", quoted, bare = ""] = match;
    parameters.set(name.toLowerCase(), quoted?.replaceAll('\\"', '"') ?? bare);
  }
  return { value: value.trim().toLowerCase(), parameters };
}
