/** The command cannot go ahead as typed. The message is ready for the user. */
export class UsageError extends Error {}
