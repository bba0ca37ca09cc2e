/** The end of a growing list: it replaces everything from index `from` on. */
export interface Tail<T> {
  readonly from: number
  readonly items: readonly T[]
}

export function withTail<T>(list: readonly T[], tail: Tail<T> | undefined): readonly T[] {
  return tail ? [...list.slice(0, tail.from), ...tail.items] : list
}

/** Tracks how much of a growing list one reader has seen. The list's last item may be replaced. */
export class TailReader<T> {
  private length: number = 0
  private last: T | undefined

  /** Undefined if the reader is up to date. */
  read(list: readonly T[]): Tail<T> | undefined {
    const from = list[this.length - 1] === this.last ? this.length : this.length - 1
    if (from === list.length) return undefined
    this.length = list.length
    this.last = list.at(-1)
    return { from, items: list.slice(from) }
  }
}
