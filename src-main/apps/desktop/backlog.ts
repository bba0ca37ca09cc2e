/** A window that keeps up has at most an update and a reply on their way to it. */
const USUAL_UNREAD: number = 2
/** A burst of messages is allowed this long, so that each reply still follows its update. */
const MAX_WAIT_MILLISECONDS: number = 200

/** The messages that have been sent to a window and that it has not read yet. */
export class Backlog {
  private readonly sentAt: number[] = []

  constructor(private readonly now: () => number = () => performance.now()) {}

  /** Whether the window has fallen behind, so that updates should be held back and conflated. */
  get isBehind(): boolean {
    return this.sentAt.length > USUAL_UNREAD && this.now() - (this.sentAt[0] ?? 0) > MAX_WAIT_MILLISECONDS
  }

  sent(): void {
    this.sentAt.push(this.now())
  }

  /** Messages are read in the order in which they were sent. */
  read(): void {
    this.sentAt.shift()
  }
}
