/** A mistake that the user can mend. The command prints its message, and no stack. */
export class UserError extends Error {}
