import { open } from 'node:fs/promises'

const MAX_BYTES_BEHIND: number = 2 ** 19

/** Sends a busy journal to the disk as it grows. Otherwise a dealer's order would wait for all that came before it. */
export class WriteBehind {
  private syncing: boolean = false

  constructor(
    private readonly path: string,
    private synced: number,
  ) {}

  grewTo(size: number): void {
    if (this.syncing || size - this.synced < MAX_BYTES_BEHIND) return
    this.syncing = true
    this.synced = size
    // Nothing rests on it. A fault is told to each handle, so the writer meets it in its own sync.
    void this.sync()
      .catch(() => {})
      .then(() => {
        this.syncing = false
      })
  }

  private async sync(): Promise<void> {
    const file = await open(this.path, 'r+')
    await file.datasync().finally(() => file.close())
  }
}
