import { isWebImage, knownFileTypes, sniffType, type FileType } from "../values/file-type.ts";
import type { Upload } from "../values/request/multipart.ts";
import { problem, wholeFieldRule, type Rule } from "./rule.ts";

/** What the `upload` rule allows. */
interface UploadOptions {
  /** The largest size. By default only the limit on the whole request applies. */
  maxBytes?: number;
  /**
   * Any of `image/png`, `image/jpeg`, `image/gif`, `image/webp` and `image/avif` (together `image/*`), `image/heic`,
   * `application/pdf`, `application/zip` and `text/plain`. HEIC must be named, since most browsers cannot show it.
   * HTML and SVG count as text.
   */
  types?: readonly (FileType | "image/*")[];
}

/**
 * A rule for a file that is not empty. Its `type` is judged by its first bytes, whatever the browser declared.
 *
 * @example
 * validate(request.form, { photo: upload({ maxBytes: 2_000_000, types: ["image/*"] }) });
 */
export function upload(options: UploadOptions = {}, message?: string): Rule<Upload> {
  const { maxBytes = Infinity, types, ...others } = options;
  // A build does not check types, and a misspelt limit would be none.
  if (typeof options !== "object" || Object.keys(others).length > 0)
    throw new Error("upload takes { maxBytes, types }, and is called: upload()");
  const allowed: string[] | undefined = types && [types].flat().flatMap(typesMeantBy);

  return wholeFieldRule((sent) => {
    const file = sent.find((value) => typeof value !== "string");
    if (!file) return problem(message ?? "Please choose a file.");
    if (file.size === 0) return problem(message ?? `${file.filename} is empty.`);
    if (file.size > maxBytes)
      return problem(message ?? `A file may have ${maxBytes} bytes, and ${file.filename} has ${file.size}.`);
    const type = sniffType(file.content);
    if (!allowed || allowed.includes(type)) return { ...file, type };
    const kinds = allowed.map((name) => (name === "text/plain" ? "text" : name.split("/")[1]?.toUpperCase()));
    return problem(message ?? `${file.filename} is not a ${kinds.join(" or ")} file.`);
  });
}

function typesMeantBy(wanted: string): FileType[] {
  const known = knownFileTypes();
  const meant = known.filter((type) => type === wanted || (wanted === "image/*" && isWebImage(type)));
  if (meant.length > 0) return meant;
  throw new Error(
    `A file cannot be told to be ${wanted} by its content. Choose from image/*, ${known.join(", ")}`,
  );
}
