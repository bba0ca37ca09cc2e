import { open } from 'node:fs/promises'

const MAX_BYTES_BEHIND: number = 2 ** 19

/** Syncs a busy journal in the background. Otherwise a dealer's order would wait for all earlier data to be synced. */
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
    // Errors are ignored here. The system reports them to every file handle, so the writer gets them in its own sync.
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
