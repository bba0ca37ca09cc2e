import { uniformInt } from 'pure-rand/distribution/uniformInt'
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus'
import { present } from './assert'

const WARM_UP_DRAWS: number = 8

/** FNV-1a. */
function hash(text: string): number {
  let value = 0x811c9dc5
  for (let i = 0; i < text.length; i++) value = Math.imul(value ^ text.charCodeAt(i), 0x01000193)
  return value
}

/** A seeded random generator. It uses only integers, so it gives the same values on every machine. */
export class Random {
  private readonly source: ReturnType<typeof xoroshiro128plus>

  /** Each purpose has its own stream, so an extra draw for one purpose does not change the others. */
  constructor(seed: number, purpose: string) {
    this.source = xoroshiro128plus(hash(`${seed} ${purpose}`))
    // The first outputs of similar seeds are similar, so they are discarded.
    for (let i = 0; i < WARM_UP_DRAWS; i++) this.source.next()
  }

  /** Both ends are included. */
  between(lower: number, upper: number): number {
    // The value is already an integer, but V8 stores it as a float. `trunc` avoids that for every quantity made from
    // it.
    return Math.trunc(uniformInt(this.source, lower, upper))
  }

  chance(percent: number): boolean {
    return this.between(1, 100) <= percent
  }

  pick<T>(choices: readonly T[]): T {
    return present(choices[this.between(0, choices.length - 1)], 'a choice')
  }

  /** Bell-shaped about zero, with a standard deviation of about `deviation`. */
  bell(deviation: number): number {
    const reach = Math.round(deviation)
    return this.between(-reach, reach) + this.between(-reach, reach) + this.between(-reach, reach)
  }
}
