import { randomBytes, scrypt, timingSafeEqual } from "node:crypto";

/** scrypt's cost: 2^ln blocks of 128·r bytes, worked through p times. */
interface Cost {
  ln: number;
  r: number;
  p: number;
}

/** One of the settings that OWASP recommends. It takes 32 MiB, which a shared host can spare. */
const COST: Cost = { ln: 15, r: 8, p: 3 };
const STORED = /^\$scrypt\$ln=(\d+),r=(\d+),p=(\d+)\$([\w+/]+)\$([\w+/]{43})$/;

/**
 * What to store in place of a password: a slow hash, with its salt and cost. It is different every time.
 *
 * @example
 * const hash = await hashPassword("open sesame"); // "$scrypt$ln=15,r=8,p=3$SALT$HASH"
 */
export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16);
  const key = await derive(password.normalize(), salt, COST);
  return `$scrypt$ln=${COST.ln},r=${COST.r},p=${COST.p}$${unpadded(salt)}$${unpadded(key)}`;
}

/**
 * Whether this is the password that `hashPassword` was given. Without a hash the answer is no, and takes just as
 * long, so that the time does not tell which accounts exist.
 *
 * @example
 * const hash = jsonFolder("hashes", "").file("Ada").read();
 * if (!(await checkPassword(request.form.get("password") ?? "", hash))) reject("password", "That is wrong.");
 */
export async function checkPassword(password: string, hash: string | null | undefined): Promise<boolean> {
  // A stored hash may be of the password as it was typed then, with ö as one character or as two.
  for (const spelling of new Set([password.normalize(), password, password.normalize("NFD")])) {
    if (!hash) await derive(spelling, randomBytes(16), COST);
    else if (await matches(spelling, hash)) return true;
  }
  return false;
}

async function matches(password: string, hash: string): Promise<boolean> {
  const [, ln, r, p, salt = "", key] = STORED.exec(hash) ?? [];
  if (!key) throw new Error("checkPassword takes the password first, and then a hash that hashPassword made");
  const cost = { ln: Number(ln), r: Number(r), p: Number(p) };
  return timingSafeEqual(
    await derive(password, Buffer.from(salt, "base64"), cost),
    Buffer.from(key, "base64"),
  );
}

function derive(password: string, salt: Buffer, { ln, r, p }: Cost): Promise<Buffer> {
  const options = { N: 2 ** ln, r, p, maxmem: 2 ** 28 };
  return new Promise((resolve, reject) => {
    scrypt(password, salt, 32, options, (error, key) => (error ? reject(error) : resolve(key)));
  });
}

function unpadded(bytes: Buffer): string {
  return bytes.toString("base64").replaceAll("=", "");
}
