import { extname } from "node:path";

/** The search for alike work reads past these. */
export type CommentStyle = "#" | "//" | "/* */" | "pod" | "docstring" | "#if 0";

/** All that the command knows about a language. Another language is one more entry in LANGUAGES. */
export interface Language {
  name: string;
  /** Its interpreter or compiler, by the names that it may have here, the best first. */
  commands: readonly [string, ...string[]];
  extensions: readonly string[];
  comments: readonly CommentStyle[];
  /** A line that gives it away, in a file whose name does not. */
  sign?: RegExp;
  /** Another interpreter, which has this one's name on some machines, and the signs of a script written for it. */
  dialect?: { command: string; alsoCalled: readonly string[]; signs: readonly RegExp[] };
  /** The Debian package that brings it. */
  install?: string;
  /** For a language that is compiled: what follows the sources on the compiler's command line. */
  compilerFlags?: readonly string[];
  /** For a language whose pages a server hands to the interpreter: its arguments, given a folder for its own files. */
  pageArguments?: (scratchFolder: string) => string[];
  /** What its programs need in their environment. */
  variables?: Record<string, string>;
  /** What it writes to the error log when a program dies. */
  deathInLog?: RegExp;
  /** The same, when the program has asked for errors to be shown in the page. */
  deathInPage?: RegExp;
  /** Errors that mean a lack of this machine's, each with what to install. `$1` is the pattern's group. */
  lacks?: readonly (readonly [error: RegExp, install: string, only?: "if in the code"])[];
}

const PYTHON_DEATHS = {
  deathInLog: /^Traceback \(most recent call last\)|^(Syntax|Indentation|Tab)Error:/m,
  deathInPage: /Traceback \(most recent call last\)|A problem occurred in a Python script/,
};

const COMPILER_LACKS = [
  [/fatal error: '?([\w./+-]+)(?:: No such file|' file not found)/, "the library that has $1"],
  [/(?:cannot find|library not found for) -l([\w+-]+)/, "the library $1"],
  [/error while loading shared libraries: (\S+):/, "the library $1"],
  [/^make.*: ([\w+-]+): (?:No such file or directory|Command not found)$/m, "the command $1"],
] as const;

export const LANGUAGES: readonly Language[] = [
  {
    name: "PHP",
    commands: ["php-cgi"],
    extensions: [".php", ".phtml"],
    comments: ["#", "//", "/* */"],
    sign: /^<\?php\b/m,
    install: "php-cgi",
    pageArguments: (scratchFolder) =>
      [
        `session.save_path="${scratchFolder}"`,
        "short_open_tag=1",
        "display_errors=0",
        "log_errors=1",
        "error_log=",
        // Its cache would be set up anew for each request.
        "opcache.enable=0",
      ].flatMap((setting) => ["-d", setting]),
    // php-cgi runs only if a server has sent it the request.
    variables: { REDIRECT_STATUS: "200" },
    deathInLog: /PHP (Fatal|Parse) error/,
    deathInPage: /(Fatal|Parse) error(<\/b>)?: [^]{0,2000} on line /,
    lacks: [
      [/undefined function (mysqli|mb|pg|curl|simplexml)_/, "PHP's $1 extension"],
      [/Class "(SQLite3|mysqli|DOMDocument)" not found/, "PHP's $1 extension"],
      [/undefined function image(?:create|ttf)/, "PHP's gd extension"],
      [/could not find driver/, "PHP's driver for its database"],
      [/undefined function (mysql_\w+|ereg\w*|split|each|get_magic_quotes_gpc)\(/, "a PHP that still has $1"],
    ],
  },
  {
    name: "Perl",
    commands: ["perl"],
    extensions: [".pl", ".pm", ".perl"],
    comments: ["#", "pod"],
    sign: /^\s*(use (strict|warnings|CGI)\b|my [$@%])/m,
    install: "perl",
    // Perl stopped looking beside the script in 5.26, and course scripts are older than that.
    variables: { PERL_USE_UNSAFE_INC: "1" },
    deathInPage: /<h1>Software error:<\/h1>/,
    lacks: [
      [/Can't locate CGI\.pm in @INC/, "Perl's CGI.pm (Debian: libcgi-pm-perl)"],
      [/Can't locate (\S+) in @INC/, "the Perl library $1"],
      [/Undefined subroutine \S*::(startform|endform)\b/, "a CGI.pm that still has $1"],
      [/method "(startform|endform)" via package "CGI"/, "a CGI.pm that still has $1"],
      [/Can't use 'defined\([@%]/, "a Perl before 5.22"],
    ],
  },
  {
    name: "Python",
    commands: ["python3", "python"],
    extensions: [".py"],
    comments: ["#", "docstring"],
    sign: /^(import \w+(, *\w+)*|from [\w.]+ import .*|def \w+\(.*:)\s*$/m,
    install: "python3",
    dialect: {
      command: "python2",
      alsoCalled: ["python"],
      signs: [
        /^[ \t]*print( +["'\w]|["']| *>>)/m,
        /^[ \t]*except [\w.]+ *, *\w+ *:/m,
        /^[ \t]*(import|from) (Cookie|urllib2|urlparse)\b/m,
        /\.(has_key|iteritems)\(|\burllib\.unquote/,
      ],
    },
    ...PYTHON_DEATHS,
    lacks: [
      [/No module named '(cgi|cgitb)'/, "Python's $1 module (pip install legacy-cgi)"],
      [/No module named '([\w.]+)'/, "the Python module $1"],
      [/module 'cgi' has no attribute '(escape|parse_qsl?)'/, "a Python before 3.8, for cgi.$1"],
      [/cannot import name '(escape|parse_qsl?)' from 'cgi'/, "a Python before 3.8, for cgi.$1"],
    ],
  },
  {
    name: "Python 2",
    commands: ["python2", "python2.7"],
    extensions: [],
    comments: ["#", "docstring"],
    ...PYTHON_DEATHS,
    lacks: [[/ImportError: No module named ([\w.]+)/, "the Python 2 module $1"]],
  },
  {
    name: "Tcl",
    commands: ["tclsh"],
    extensions: [".tcl"],
    comments: ["#"],
    sign: /^\s*(proc \S+ \{|set \w+ [[$])/m,
    install: "tcl",
    deathInLog: /^ +(while executing|invoked from within)$/m,
    lacks: [[/can't find package (\S+)/, "the Tcl package $1 (Debian's tcllib has many)"]],
  },
  {
    name: "JavaScript",
    commands: ["node", "nodejs"],
    extensions: [".js", ".cjs", ".mjs"],
    comments: ["//", "/* */"],
    sign: /^\s*(console\.log\(|(const|var) .* = require\()/m,
    deathInLog: /^Node\.js v\d|^ +at .*:\d+:\d+\)?$/m,
    lacks: [[/Cannot find (?:module|package) '([^./'][^']*)'/, "the npm package $1"]],
  },
  {
    name: "Ruby",
    commands: ["ruby"],
    extensions: [".rb"],
    comments: ["#", "pod"],
    sign: /^require ['"]cgi['"]\s*$/m,
    install: "ruby",
    // Ruby stopped looking beside the script in 1.9.2.
    variables: { RUBYLIB: "." },
    deathInLog: /^\S+:\d+:.* \([\w:]*(Error|Exception|Errno::\w+)\)$/m,
    lacks: [[/cannot load such file -- ([^./\s]\S*)/, "the Ruby library $1"]],
  },
  {
    name: "shell",
    commands: ["sh", "bash", "dash", "ksh", "zsh"],
    extensions: [".sh", ".bash"],
    comments: ["#"],
    sign: /^(echo|printf) (-e )?["']?Content-/im,
    dialect: {
      command: "bash",
      alsoCalled: ["sh", "ksh"],
      signs: [
        /\becho -n?e/,
        /\[\[ |<<<|\$RANDOM/,
        /\$\{\w+(\/|:\d)/,
        /^[ \t]*(function |declare |source |\w+=\()/m,
      ],
    },
    deathInLog: /: (line )?\d+: .*(syntax error|unbound variable|parameter not set).*\n?(?![^])/i,
    // A shell may be trying to run a visitor's words.
    lacks: [[/: (?:exec: )?([\w.+-]+): (?:command )?not found$/m, "the command $1", "if in the code"]],
  },
  {
    name: "C",
    commands: ["cc", "gcc", "clang"],
    extensions: [".c"],
    comments: ["//", "/* */", "#if 0"],
    install: "gcc",
    // Newer compilers refuse what the courses' compilers only warned of.
    compilerFlags: [
      "-std=gnu17",
      "-fcommon",
      "-Wno-implicit-function-declaration",
      "-Wno-implicit-int",
      "-Wno-int-conversion",
      "-Wno-incompatible-pointer-types",
      "-lm",
    ],
    lacks: COMPILER_LACKS,
  },
  {
    name: "C++",
    commands: ["c++", "g++", "clang++"],
    extensions: [".cpp", ".cc", ".cxx", ".c++"],
    comments: ["//", "/* */", "#if 0"],
    install: "g++",
    compilerFlags: ["-std=gnu++17"],
    lacks: COMPILER_LACKS,
  },
];

export function languageByName(file: string): Language | undefined {
  return LANGUAGES.find(({ extensions }) => extensions.includes(extname(file).toLowerCase()));
}

/** The language that a file seems to be written in, whatever its `#!` line says. */
export function languageOf(file: string, text: string): Language | undefined {
  return languageByName(file) ?? LANGUAGES.find(({ sign }) => sign?.test(text));
}

/** The language of a page that a server hands to its interpreter. With `#!` and a header of its own, it is a script. */
export function pageLanguageOf(file: string, bytes: Buffer): Language | undefined {
  const language = languageOf(file, bytes.toString("latin1", 0, 200));
  if (!language?.pageArguments) return undefined;
  return /^#![^]*\b(echo|print)\W*content-type:/i.test(bytes.toString("latin1")) ? undefined : language;
}

/** For a command from any machine, such as `tclsh7.6`. */
export function languageOfCommand(command: string): Language | undefined {
  const name = command.toLowerCase();
  const named = (wanted: string): Language | undefined =>
    LANGUAGES.find(({ commands }) => commands.includes(wanted));
  return named(name.replace(/\.[\d.]+$/, "")) ?? named(name.replace(/[\d.]+$/, ""));
}

/** What to install for a language. */
export function installationOf({ name, commands, install }: Language): string {
  return `${name} (${install ? `Debian: ${install}` : `as ${commands[0]}`})`;
}

/** What to install, if a program's errors show a lack of this machine's. */
export function lackIn(errors: string, code?: string): string | undefined {
  for (const [error, install, only] of LANGUAGES.flatMap(({ lacks = [] }) => lacks)) {
    const found = error.exec(errors);
    if (found && (!only || (code?.includes(found[1] ?? "") ?? true)))
      return install.replace("$1", () => found[1] ?? "");
  }
  const needsDatabase = /connect to (local )?(MySQL|MariaDB|server)|SQLSTATE\[HY000\] \[2002\]/i.test(errors);
  return needsDatabase ? "the database server that it connects to" : undefined;
}
