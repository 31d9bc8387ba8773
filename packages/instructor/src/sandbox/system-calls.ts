/** What no CGI program needs, with its number on each processor. */
const REFUSED = {
  // These would take over the process that starts the scripts.
  ptrace: { x64: 101, arm64: 117 },
  process_vm_writev: { x64: 311, arm64: 271 },
  pidfd_getfd: { x64: 438, arm64: 438 },
  // These would hold memory that no limit counts.
  mount: { x64: 165, arm64: 40 },
  fsopen: { x64: 430, arm64: 430 },
  memfd_create: { x64: 319, arm64: 279 },
  shmget: { x64: 29, arm64: 194 },
  msgget: { x64: 68, arm64: 186 },
  io_uring_setup: { x64: 425, arm64: 425 },
  // Its flags lie where no filter can read them. The C library falls back on clone.
  clone3: { x64: 435, arm64: 435 },
  // The user's kernel keyring has no namespace.
  add_key: { x64: 248, arm64: 217 },
  request_key: { x64: 249, arm64: 218 },
  keyctl: { x64: 250, arm64: 219 },
};

/** In a user namespace of its own, a program would have every capability. */
const REFUSED_FOR_NEW_USER = { unshare: { x64: 272, arm64: 97 }, clone: { x64: 56, arm64: 220 } };
const CLONE_NEWUSER = 0x10000000;

const AUDIT_ARCH = { x64: 0xc000003e, arm64: 0xc00000b7 };
const FIRST_X32_CALL = 0x40000000;

const [LOAD, IF_EQUAL, IF_AT_LEAST, IF_ANY_BIT, RETURN] = [0x20, 0x15, 0x35, 0x45, 0x06];
const [CALL_NUMBER, CALL_ARCH, FIRST_ARGUMENT] = [0, 4, 16];
const [ALLOW, FAIL_WITH_ENOSYS] = [0x7fff0000, 0x00050026];

type Instruction = [code: number, value: number, skipIfTrue?: number, skipIfFalse?: number];

/** A classic BPF program for bubblewrap's --seccomp. See seccomp(2). */
export function systemCallFilter(arch: keyof typeof AUDIT_ARCH): Buffer {
  const refuse: Instruction = [RETURN, FAIL_WITH_ENOSYS];
  const program: Instruction[] = [
    // A 32-bit program would reach the same calls by other numbers.
    [LOAD, CALL_ARCH],
    [IF_EQUAL, AUDIT_ARCH[arch], 1, 0],
    refuse,
    [LOAD, CALL_NUMBER],
    [IF_AT_LEAST, FIRST_X32_CALL, 0, 1],
    refuse,
    ...Object.values(REFUSED).flatMap((numbers): Instruction[] => [[IF_EQUAL, numbers[arch], 0, 1], refuse]),
    [IF_EQUAL, REFUSED_FOR_NEW_USER.unshare[arch], 1, 0],
    [IF_EQUAL, REFUSED_FOR_NEW_USER.clone[arch], 0, 3],
    [LOAD, FIRST_ARGUMENT],
    [IF_ANY_BIT, CLONE_NEWUSER, 0, 1],
    refuse,
    [RETURN, ALLOW],
  ];
  const bytes = Buffer.alloc(program.length * 8);
  program.forEach(([code, value, skipIfTrue = 0, skipIfFalse = 0], index) => {
    bytes.writeUInt16LE(code, index * 8);
    bytes.set([skipIfTrue, skipIfFalse], index * 8 + 2);
    bytes.writeUInt32LE(value, index * 8 + 4);
  });
  return bytes;
}
