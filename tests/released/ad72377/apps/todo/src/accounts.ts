import {
  checkPassword,
  hashPassword,
  jsonFolder,
  password,
  reject,
  required,
  text,
  validate,
  type Fields,
  type JsonFile,
} from "cgi-helper";

interface Account {
  name: string;
  hash: string;
}

const accounts = jsonFolder<Account | null>("todo-accounts", null);

/** Gives the new account's name, or nothing if the form must be mended. */
export async function signUp(fields: Fields): Promise<string | undefined> {
  const typed = validate(fields, {
    user: required("Please choose a name.", text({ max: 40 })),
    password: password({ min: 8 }),
  });
  if (!typed) return undefined;

  const hash = await hashPassword(typed.password);
  // Looking and storing are one step under the lock, so two visitors cannot both get the name.
  const account = await accountOf(typed.user).update((taken) => taken ?? { name: typed.user, hash });
  if (account?.hash === hash) return account.name;
  reject("user", "That name is taken.");
  return undefined;
}

/** Gives the account's name. The one message for both mistakes does not tell which it was. */
export async function logIn(fields: Fields): Promise<string | undefined> {
  const account = accountOf(fields.get("user") ?? "").read();
  if (await checkPassword(fields.get("password") ?? "", account?.hash)) return account?.name;
  reject("password", "The name or the password is wrong.");
  return undefined;
}

/** Ada, ADA and Ａｄａ are one name. By way of capitals, so are Strauß and STRAUSS. */
function accountOf(name: string): JsonFile<Account | null> {
  return accounts.file(name.normalize("NFKC").trim().toUpperCase().toLowerCase());
}
