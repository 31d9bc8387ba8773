import { randomBytes } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { whileWriting } from "../exchange/scope.ts";
import { ErrorStop } from "../values/error-stop.ts";
import { isWebImage, sniffType } from "../values/file-type.ts";
import type { Upload } from "../values/request/multipart.ts";
import { headersFrom } from "../values/response/properties.ts";
import { Reply } from "../values/response/reply.ts";
import { dataPath } from "./data-folder.ts";
import { explainingErrors } from "./errors.ts";
import { remove, unlessMissing } from "./files.ts";
import { makeSubfolder } from "./subfolder.ts";
import { takeTurn } from "./turn.ts";

/** What `uploadFolder` gives. */
export interface UploadFolder {
  /** Stores the bytes, and returns their id once they are on the disk. */
  add(upload: Pick<Upload, "content">): Promise<string>;
  /** The ids, newest first. */
  list(): string[];
  /**
   * The reply that sends a file. A picture is shown. Anything else, SVG and HEIC too, is downloaded as `filename`.
   * An id that is not there gets 404.
   */
  send(id: string, filename?: string): Reply;
  /** Deletes a file, if it is there. */
  remove(id: string): Promise<void>;
}

const EXTENSIONS: Record<ReturnType<typeof sniffType>, string> = {
  "image/png": "png",
  "image/jpeg": "jpg",
  "image/gif": "gif",
  "image/webp": "webp",
  "image/avif": "avif",
  "image/heic": "heic",
  "application/pdf": "pdf",
  "application/zip": "zip",
  "text/plain": "txt",
  "application/octet-stream": "bin",
};

/** The time, by which ids sort, a part that cannot be guessed, and the type. */
const ID = /^\d{13}-[\da-f]{32}\.[a-z]{3,4}$/;

/**
 * Visitors' files, kept in the data folder under names that they cannot choose.
 *
 * @example
 * const photos = uploadFolder("photos");
 * const sent = validate(request.form, { photo: upload() });
 * if (sent) return photos.send(await photos.add(sent.photo));
 */
export function uploadFolder(name: string): UploadFolder {
  /** All writes take the same lock, so that each clears the draft that a crash may have left. */
  const lockedPath = (): string => {
    makeSubfolder(dataPath(name));
    return join(dataPath(name), "upload");
  };

  return {
    async add(upload: Pick<Upload, "content"> | undefined) {
      if (!upload?.content)
        throw new Error(`Give ${name}.add() one of request.uploads, and see first that there is one`);
      const id = `${Date.now()}-${randomBytes(16).toString("hex")}.${EXTENSIONS[sniffType(upload.content)]}`;
      const path = join(dataPath(name), id);
      await whileWriting(takeTurn(lockedPath(), (draft) => draft.write(upload.content).commit(path)));
      return id;
    },

    list() {
      const names = read(dataPath(name), (folder) => readdirSync(folder)) ?? [];
      return names
        .filter((each) => ID.test(each))
        .sort()
        .reverse();
    },

    send(id, filename = id) {
      const bytes = ID.test(id) ? read(join(dataPath(name), id), (path) => readFileSync(path)) : undefined;
      if (!bytes) throw new ErrorStop(404, "There is no such file.");
      return harmlessReply(bytes, filename);
    },

    async remove(id) {
      if (!ID.test(id)) return;
      const path = join(dataPath(name), id);
      await whileWriting(takeTurn(lockedPath(), () => remove(path)));
    },
  };
}

/** A page or an SVG can hold a script, which would run as this site if a browser opened it. */
function harmlessReply(bytes: Buffer, filename: string): Reply {
  const type = sniffType(bytes);
  const properties = isWebImage(type) ? { type } : { type: "application/octet-stream", attachment: filename };
  const headers = headersFrom(properties)
    .set("X-Content-Type-Options", "nosniff")
    .set("Content-Security-Policy", "sandbox");
  return new Reply(headers, bytes);
}

function read<Result>(path: string, operation: (path: string) => Result): Result | undefined {
  return explainingErrors(path, () => unlessMissing(() => operation(path)));
}
