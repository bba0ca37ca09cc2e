import { isDeepStrictEqual } from 'node:util'
import { describe, expect, test } from 'vitest'
import { Random } from '#shared/market/random'
import { clock } from '#shared/market/time'
import { eventfulDay } from '../../testing/days'
import { feedFacts, publishDay, TestChannel } from '../../testing/feeds'
import { ChannelWriter } from './exchange/channel-writer'

function seeded(date, seed, activity) {
  const scenario = eventfulDay(date, activity)
  return { ...scenario, day: { ...scenario.day, seed } }
}

/** `expect` is slow, so it is called only to describe a difference. */
function agree(got, wanted, where) {
  if (!isDeepStrictEqual(got, wanted)) expect(got, where).toEqual(wanted)
}

describe("the state rebuilt from our own feed is the engine's", () => {
  test.each([
    ['2026-12-21', 1],
    ['2026-12-24', 2],
    ['2020-12-21', 3],
    ['2017-03-01', 4],
    ['2013-03-01', 5],
  ])('the feed agrees with the engine after every step of %s, seed %i', (date, seed) => {
    const terminal = new TestChannel()
    const seen = { steps: 0, iep: 0, trades: 0 }
    publishDay(seeded(date, seed, 4), ({ packets, sent, channelWriter, facts, exchange }) => {
      for (const bytes of [...packets, channelWriter.heartbeat(sent)]) terminal.receive(bytes)
      const wanted = facts()
      agree(feedFacts(terminal.feedState), wanted, `at ${exchange.now}`)
      agree(terminal.instrument().quote().open, exchange.listing('00101').open, 'the open')
      seen.steps++
      seen.iep += Number(wanted['00101'].iep !== null)
      seen.trades = wanted['00101'].volume
    })
    expect(terminal.flaws).toEqual([])
    expect(terminal.channel.counts).toEqual({ messages: expect.any(Number) })
    expect(Math.min(seen.steps / 500, seen.iep, seen.trades)).toBeGreaterThan(1)
  })

  test.each([
    ['retransmission', 1, { retransmits: true }],
    ['refresh', 2, { refreshes: true }],
    ['both, when retransmission often refuses', 3, { retransmits: true, refreshes: true }],
  ])('the feed agrees with packets dropped, repeated and reordered, and recovered by %s', (_, seed, gapRecovery) => {
    const [random, terminal, refreshOutlet] = [
      new Random(seed, 'network'),
      new TestChannel(gapRecovery),
      new ChannelWriter(),
    ]
    const chance = (percent) => random.between(1, 100) <= percent
    const wanted = new Map()
    let [flying, checked, applying] = [[], 0, null]

    // Each message that ends one of the engine's steps is checked as it is applied, however late that is.
    const apply = terminal.feedState.apply.bind(terminal.feedState)
    terminal.feedState.apply = (message, channel) => {
      const fits = apply(message, channel)
      const seq = terminal.channel.health.next.in - 1
      if (seq !== applying && wanted.has(seq) && terminal.channel.counts.messages > 0 && !refreshing()) {
        agree(feedFacts(terminal.feedState), wanted.get(seq), `at message ${seq}`)
        checked++
      }
      applying = seq
      return fits
    }
    let restartedAt = null
    const restart = terminal.feedState.restart.bind(terminal.feedState)
    terminal.feedState.restart = (...given) => {
      restartedAt = terminal.channel.counts.messages
      restart(...given)
    }
    const refreshing = () => restartedAt === terminal.channel.counts.messages

    function launch(bytes, land) {
      for (let copies = chance(15) ? 0 : chance(10) ? 2 : 1; copies > 0; copies--)
        flying.push({ due: terminal.wall + (chance(20) ? random.between(1, 60) : 0), land: () => land(bytes) })
    }

    function pass({ channelWriter, publisher, sent }) {
      terminal.wait(10)
      for (const [from, to] of terminal.asked.splice(0)) {
        if (gapRecovery.refreshes && chance(30)) terminal.channel.refused()
        else for (const bytes of channelWriter.again(from, to)) terminal.retransmitted(bytes)
      }
      if (gapRecovery.refreshes && terminal.wall % 50 === 0)
        for (const bytes of refreshOutlet.pack(
          [...publisher.refresh(), { kind: 'refresh-complete', last: channelWriter.last }],
          sent,
        ))
          launch(bytes, (each) => terminal.refresh(each))
      const landing = flying.filter(({ due }) => due <= terminal.wall)
      flying = flying.filter(({ due }) => due > terminal.wall)
      for (const { land } of landing) land()
    }

    let last = null
    publishDay(
      seeded('2026-12-21', seed, 6),
      (step) => {
        if (step.packets.length > 0) wanted.set(step.channelWriter.last, step.facts())
        for (const line of ['A', 'B'])
          for (const bytes of step.packets) launch(bytes, (each) => terminal.receive(each, line))
        pass(step)
        last = step
      },
      clock(16, 15),
    )
    for (let round = 0; round < 200; round++) {
      terminal.receive(last.channelWriter.heartbeat(last.sent))
      pass(last)
    }

    expect(feedFacts(terminal.feedState)).toEqual(last.facts())
    const { gaps, repeated, outOfOrder, retransmitted = 0, refreshes = 0, lost, inconsistent } = terminal.channel.counts
    expect({ lost, inconsistent, state: terminal.channel.state }).toEqual({ state: 'up' })
    expect(Math.min(gaps, repeated, outOfOrder)).toBeGreaterThan(10)
    expect([retransmitted > 0, refreshes > 0]).toEqual([
      Boolean(gapRecovery.retransmits),
      Boolean(gapRecovery.refreshes),
    ])
    // A refresh skips steps. Retransmission does not.
    expect(checked).toBeGreaterThanOrEqual(gapRecovery.refreshes ? wanted.size / 3 : wanted.size)
  })
})
