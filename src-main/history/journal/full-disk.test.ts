import { join } from 'node:path'
import { beforeEach, expect, test, vi } from 'vitest'
import { MINUTE } from '#shared/market/time'
import { text } from '#shared/text/catalogue'
import { journalEvidence } from '../../adapters/import/evidence'
import { readUserFile } from '../../platform/user-file'
import { playBack } from '../../simulation/play'
import { screenOf } from '../../testing/days'
import { TestHost } from '../../testing/host'
import { scenarioOf } from '../../testing/market'
import { scratchFolder } from '../../testing/scratch'

const disk = vi.hoisted(() => ({ room: Number.POSITIVE_INFINITY, syncs: true, calls: [] }))

vi.mock('node:fs', async (original) => {
  const fs = await original()
  const full = (syscall) => Object.assign(new Error('full'), { code: 'ENOSPC', syscall })
  function writeSync(file, bytes, offset, length, position) {
    if (disk.room === 0) throw full('write')
    const written = fs.writeSync(file, bytes, offset, Math.min(length, disk.room), position)
    disk.room -= written
    disk.calls.push('write')
    return written
  }
  function fdatasyncSync() {
    if (!disk.syncs) throw full('fdatasync')
    disk.calls.push('sync')
  }
  return { ...fs, writeSync, fdatasyncSync }
})

const BUY = { do: 'new', order: { code: '00101', side: 'buy', type: 'at-auction-limit', price: 10_000, qty: 300 } }
const HEALTHY = { room: Number.POSITIVE_INFINITY, syncs: true }

beforeEach(() => {
  Object.assign(disk, HEALTHY)
})

function open() {
  const journal = join(scratchFolder(), 'day.uncross')
  const desk = new TestHost(scenarioOf({ start: '9:01', crowd: true }), { journal })
  const ownOrders = () => {
    const { recording, notes } = journalEvidence(readUserFile(journal))
    expect(notes).toEqual([])
    return [...playBack(recording).exchange.orders.values()].filter(({ broker }) => broker === '1234').length
  }
  return { desk, ownOrders, trouble: () => desk.messages.findLast(({ type }) => type === 'journal')?.trouble }
}

test('an order is on the disk before any terminal is told about it', () => {
  const { desk } = open()
  const attachment = desk.host.attach({ send: ({ type }) => disk.calls.push(type) })
  disk.calls.length = 0
  attachment.receive({ serial: 1, request: BUY })
  expect(disk.calls).toEqual(['write', 'sync', 'update', 'reply'])
})

test.each([{ room: 40 }, { syncs: false }])('with the disk at %j an order is refused, and nothing is lost', (fault) => {
  const { desk, ownOrders, trouble } = open()
  desk.ask(BUY)
  const screen = structuredClone(screenOf(desk.marketHost.live.market))
  Object.assign(disk, fault)
  for (const attempt of [desk.ask(BUY), desk.ask(BUY)])
    expect(text.fault(attempt.fault)).toMatch(/day.uncross: The disk is full\.$/)
  desk.ask({ do: 'next-phase', code: '00101' })
  desk.wait(MINUTE)
  expect(trouble().problem.cause).toBe('unwritable')
  expect(screenOf(desk.marketHost.live.market)).toEqual(screen)
  expect(ownOrders()).toBe(1)

  Object.assign(disk, HEALTHY)
  desk.ask({ do: 'pause', paused: false })
  expect(trouble()).toBeNull()
  expect(desk.ask(BUY)).toEqual({ outcome: 'done', id: 'T2' })
  desk.wait(MINUTE)
  expect(ownOrders()).toBe(2)
})

test('a market whose journal cannot be created opens stopped', () => {
  disk.room = 0
  const { desk, ownOrders, trouble } = open()
  expect(trouble()).not.toBeNull()
  expect(desk.ask(BUY).outcome).toBe('fault')
  Object.assign(disk, HEALTHY)
  desk.ask({ do: 'pause', paused: false })
  desk.ask(BUY)
  expect(ownOrders()).toBe(1)
})
