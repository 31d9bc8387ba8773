/** How each kind of file begins, with one character for each byte. */
const SIGNATURES = {
  "image/png": (start) => start.startsWith("\x89PNG\r\n\x1a\n"),
  "image/jpeg": (start) => start.startsWith("\xff\xd8\xff"),
  "image/gif": (start) => start.startsWith("GIF87a") || start.startsWith("GIF89a"),
  "image/webp": (start) => start.startsWith("RIFF") && start.startsWith("WEBP", 8),
  "image/avif": (start) => hasBrand(start, /^avi[fs]$/),
  "image/heic": (start) => hasBrand(start, /^he(i[cxms]|v[cxms])$/),
  "application/pdf": (start) => /^(\xef\xbb\xbf)?[\0\t-\r ]*%PDF-/.test(start),
  "application/zip": (start) => start.startsWith("PK\x03\x04") || start.startsWith("PK\x05\x06"),
  "text/plain": (start) => /^(\xff\xfe|\xfe\xff|[\t-\r -\xff]*$)/.test(start),
} satisfies Record<string, (start: string) => boolean>;

/** @internal */
export type FileType = keyof typeof SIGNATURES;

/** AVIF and HEIC share a container, whose first box gives its own length and lists the formats that it fits. */
function hasBrand(start: string, brand: RegExp): boolean {
  const brands = start.startsWith("ftyp", 4) ? start.slice(8, Math.max(12, start.charCodeAt(3))) : "";
  return (brands.match(/.{4}/gs) ?? []).some((each) => brand.test(each));
}

/** Whether every browser can show it. Most cannot show HEIC. */
export function isWebImage(type: string): boolean {
  return type.startsWith("image/") && type !== "image/heic";
}

export function knownFileTypes(): FileType[] {
  return Object.keys(SIGNATURES) as FileType[];
}

/**
 * The type of a file by its first bytes, since its name and declared type are the visitor's to choose. HTML and SVG
 * count as plain text: as anything else they could run script.
 */
export function sniffType(content: Uint8Array): FileType | "application/octet-stream" {
  const start = Buffer.from(content.subarray(0, 1024)).toString("latin1");
  return knownFileTypes().find((type) => SIGNATURES[type](start)) ?? "application/octet-stream";
}
