const [LOGIN, EDIT, PRIVATE, OWN_ID] = [
  "right password",
  "changed and deleted",
  "Nobody else",
  "visitor's own",
];
const [COOKIE, LOGOUT, PASSWORD, MARKUP] = ["random id", "Logging out", "as it was typed", "markup"];

const PYTHON_TOKEN = "token = secrets.token_hex(16)";
const PYTHON_HASH = 'hashlib.pbkdf2_hmac("sha256", password.encode(), salt.encode(), 20000).hex()';
const PYTHON_LOGOUT = 'db.execute("delete from sessions where token = ?", (token,))';

/** Edits to the right solutions, each with the checks that it must cost. */
export const MISTAKES = {
  "todo.py": [
    {
      mistake: "anyone's item under ?id=",
      edits: [["owner = ? and id = ?", "? is not null and id = ?"]],
      loses: [PRIVATE],
    },
    {
      mistake: "a delete that asks no owner",
      edits: [['owner = ?", (fields', '? is not null", (fields']],
      loses: [OWN_ID],
    },
    {
      mistake: "a save that asks no owner",
      edits: [['owner = ?", values', '? is not null", values']],
      loses: [OWN_ID],
    },
    {
      mistake: "a delete of all",
      edits: [["delete from items where id = ?", "delete from items where ? is not null"]],
      loses: [EDIT],
    },
    {
      mistake: "the name as the cookie",
      edits: [[PYTHON_TOKEN, "token = name.encode().hex()"]],
      loses: [COOKIE],
    },
    {
      mistake: "sessions that are numbered",
      edits: [
        [PYTHON_TOKEN, "token = str(db.execute(\"insert into items values (null, '', '', 0)\").lastrowid)"],
      ],
      loses: [COOKIE],
    },
    { mistake: "the password as typed", edits: [[PYTHON_HASH, "password"]], loses: [PASSWORD] },
    {
      mistake: "the password in hexadecimal",
      edits: [[PYTHON_HASH, "password.encode().hex()"]],
      loses: [PASSWORD],
    },
    { mistake: "a logout in the browser alone", edits: [[PYTHON_LOGOUT, "pass"]], loses: [LOGOUT] },
    { mistake: "a logout that does nothing", edits: [[PYTHON_LOGOUT, "go_back()"]], loses: [LOGOUT] },
    {
      mistake: "any password",
      edits: [[" or scramble(password, account[0]) != account[1]", ""]],
      loses: [LOGIN],
    },
    {
      mistake: "a signup over an account",
      edits: [["if account or not name", "if not name"]],
      loses: [LOGIN],
    },
    {
      mistake: "an edit form that does not escape",
      edits: [['value="{escape(text)}"', 'value="{text}"']],
      loses: [MARKUP],
    },
  ],
  "todo.php": [
    {
      mistake: "one list for all members",
      edits: [["foreach ($users[$me]['items']", "foreach (array_merge(...array_column($users, 'items'))"]],
      loses: [PRIVATE],
    },
    {
      // Nothing on the server can end such a session, so it has both faults.
      mistake: "the name in a cookie beside the session's",
      edits: [
        ["$_SESSION['user'] = $name;", "setcookie('user', $name);"],
        ["$_SESSION['user'] ?? null", "$_COOKIE['user'] ?? null"],
        ["session_destroy();", "setcookie('user', '', 1);"],
      ],
      loses: [COOKIE, LOGOUT],
    },
    {
      mistake: "the password as typed",
      edits: [
        ["password_hash($password, PASSWORD_DEFAULT)", "$password"],
        ["password_verify($password, $users[$name]['secret'])", "$password === $users[$name]['secret']"],
      ],
      loses: [PASSWORD],
    },
    {
      mistake: "the password in the session",
      edits: [["$_SESSION['user'] = $name;", "$_SESSION['user'] = $name; $_SESSION['form'] = $_POST;"]],
      loses: [PASSWORD],
    },
    { mistake: "a logout that does nothing", edits: [["session_destroy();", ""]], loses: [LOGOUT] },
    {
      mistake: "a logout in the browser alone",
      edits: [["session_destroy();", "setcookie(session_name(), '', 1, '/');"]],
      loses: [LOGOUT],
    },
    {
      mistake: "a list that does not escape",
      edits: [["htmlspecialchars($item['text'])", "$item['text']"]],
      loses: [MARKUP],
    },
  ],
};
