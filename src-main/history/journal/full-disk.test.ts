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
  const terminal = new TestHost(scenarioOf({ start: '9:01', crowd: true }), { journal })
  const ownOrders = () => {
    const { recording, notes } = journalEvidence(readUserFile(journal))
    expect(notes).toEqual([])
    return [...playBack(recording).exchange.orders.values()].filter(({ broker }) => broker === '1234').length
  }
  return {
    terminal,
    ownOrders,
    journalFault: () => terminal.messages.findLast(({ type }) => type === 'journal')?.trouble,
  }
}

test('an order is on the disk before any terminal is told about it', () => {
  const { terminal } = open()
  const attachment = terminal.host.attach({ send: ({ type }) => disk.calls.push(type) })
  disk.calls.length = 0
  attachment.receive({ serial: 1, request: BUY })
  expect(disk.calls).toEqual(['write', 'sync', 'update', 'reply'])
})

test.each([{ room: 40 }, { syncs: false }])('with the disk at %j an order is refused, and nothing is lost', (fault) => {
  const { terminal, ownOrders, journalFault } = open()
  terminal.ask(BUY)
  const screen = structuredClone(screenOf(terminal.marketHost.live.market))
  Object.assign(disk, fault)
  for (const attempt of [terminal.ask(BUY), terminal.ask(BUY)])
    expect(text.fault(attempt.fault)).toMatch(/day.uncross: The disk is full\.$/)
  terminal.ask({ do: 'next-phase', code: '00101' })
  terminal.wait(MINUTE)
  expect(journalFault().problem.cause).toBe('unwritable')
  expect(screenOf(terminal.marketHost.live.market)).toEqual(screen)
  expect(ownOrders()).toBe(1)

  Object.assign(disk, HEALTHY)
  terminal.ask({ do: 'pause', paused: false })
  expect(journalFault()).toBeNull()
  expect(terminal.ask(BUY)).toEqual({ outcome: 'done', id: 'T2' })
  terminal.wait(MINUTE)
  expect(ownOrders()).toBe(2)
})

test('a market whose journal cannot be created opens stopped', () => {
  disk.room = 0
  const { terminal, ownOrders, journalFault } = open()
  expect(journalFault()).not.toBeNull()
  expect(terminal.ask(BUY).outcome).toBe('fault')
  Object.assign(disk, HEALTHY)
  terminal.ask({ do: 'pause', paused: false })
  terminal.ask(BUY)
  expect(ownOrders()).toBe(1)
})
