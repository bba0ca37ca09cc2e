import { beforeEach, expect, test, vi } from 'vitest'
import { WriteBehind } from './write-behind'

const MEGABYTE = 2 ** 20
const disk = vi.hoisted(() => ({ calls: [], fails: false }))

vi.mock('node:fs/promises', () => ({
  open: async () => ({
    async datasync() {
      disk.calls.push('sync')
      if (disk.fails) throw new Error('full')
    },
    close: async () => disk.calls.push('close'),
  }),
}))

const settled = () => new Promise(setImmediate)

beforeEach(() => {
  disk.calls.length = 0
})

test.each([false, true])(
  'a growing journal has one sync at a time, and a failure (%s) does not throw',
  async (fails) => {
    disk.fails = fails
    const behind = new WriteBehind('day.uncross', MEGABYTE)
    behind.grewTo(MEGABYTE + 1000)
    await settled()
    expect(disk.calls).toEqual([])
    behind.grewTo(2 * MEGABYTE)
    behind.grewTo(3 * MEGABYTE)
    await settled()
    expect(disk.calls).toEqual(['sync', 'close'])
    behind.grewTo(3 * MEGABYTE)
    await settled()
    expect(disk.calls).toEqual(['sync', 'close', 'sync', 'close'])
  },
)
