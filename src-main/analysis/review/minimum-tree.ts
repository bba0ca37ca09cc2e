/** A segment tree for range-minimum queries on a fixed list, in O(log n). Ranges include `from` and exclude `to`. */
export class MinimumTree {
  private readonly leaves: number
  private readonly nodes: Float64Array

  constructor(values: readonly number[]) {
    this.leaves = 2 ** Math.ceil(Math.log2(Math.max(1, values.length)))
    this.nodes = new Float64Array(2 * this.leaves).fill(Number.POSITIVE_INFINITY)
    this.nodes.set(values, this.leaves)
    for (let node = this.leaves - 1; node > 0; node--)
      this.nodes[node] = Math.min(this.at(2 * node), this.at(2 * node + 1))
  }

  /** Infinity for an empty range. */
  minimum(from: number, to: number): number {
    let least = Number.POSITIVE_INFINITY
    for (let left = from + this.leaves, right = to + this.leaves; left < right; left >>= 1, right >>= 1) {
      if (left & 1) least = Math.min(least, this.at(left++))
      if (right & 1) least = Math.min(least, this.at(--right))
    }
    return least
  }

  /** The index of the first value in the range that is below `bound`. */
  firstBelow(from: number, to: number, bound: number): number | null {
    const search = (node: number, start: number, end: number): number | null => {
      if (end <= from || start >= to || this.at(node) >= bound) return null
      if (end - start === 1) return start
      const middle = (start + end) / 2
      return search(2 * node, start, middle) ?? search(2 * node + 1, middle, end)
    }
    return search(1, 0, this.leaves)
  }

  private at(node: number): number {
    return this.nodes[node] ?? Number.POSITIVE_INFINITY
  }
}
