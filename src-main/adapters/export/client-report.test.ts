import { expect, test } from 'vitest'
import { LANGUAGES } from '#shared/market/language'
import { explainOrder } from '../../analysis/explain/explain'
import { recordDay } from '../../simulation/simulation'
import { actionsOf } from '../../testing/actions'
import { scenarioOf } from '../../testing/market'
import { clientReport } from './client-report'

function report(actions, { language = 'en', ...fields } = {}) {
  const html = clientReport(explainOrder(recordDay(scenarioOf({ actions, ...fields })), 'client'), language)
  return html.slice(html.indexOf('<h1')).replace(/(<[^>]*>)+/g, ' ')
}

test.each(LANGUAGES)("a report in %s gives no lone rival's time or size, in an auction or in trading", (language) => {
  const auction = actionsOf(
    '9:01:17.345 rival buy 7300 ALO 10.00',
    '9:02:44 seller sell 4100 ALO 10.00',
    '9:04 client buy 300 ALO 10.00',
  )
  expect(report(auction, { language })).not.toMatch(/09:0[12]|7,300|4,100|3,200/)
  const trading = actionsOf(
    '10:01:17.345 rival buy 7300 LO 10.00',
    '10:04 client buy 300 LO 10.00',
    '10:07:44 seller sell 4100 LO 10.00',
  )
  expect(report(trading, { language })).not.toMatch(/10:0[17]|7,300|4,100|3,200/)
})

test('it still says that the order was behind another, and that an earlier order would have filled', () => {
  const said = report(
    actionsOf('9:01 rival buy 700 ALO 10.00', '9:02 seller sell 400 ALO 10.00', '9:04 client buy 300 ALO 10.00'),
  )
  expect(said).toMatch(/The auction matched at 10\.00\..*but 1 order stood ahead of it/)
  expect(said).toContain('If it had joined the queue earlier, it would have filled in full.')
})

const CROWDED = actionsOf(
  '9:01 A buy 700 ALO 10.00',
  '9:01 B buy 1100 ALO 10.00',
  '9:02 S sell 900 ALO 10.00',
  '9:02 T sell 900 ALO 10.00',
  '9:04 client buy 300 ALO 10.00',
)

test("several clients' total is given, but not so that one's size follows from it", () => {
  expect(report(CROWDED)).toMatch(/matched 1,800 at.*1,800 in 2 orders.*Same price, earlier 2 1,800/)
  const said = report([...CROWDED, ...actionsOf('9:05 C buy 500 AO')])
  expect(said).toMatch(/2,300 in 3 orders.*go first 1 Same price, earlier 2 At/)
})

test.each([
  ['one other client', { A: 'other', B: 'other' }],
  ['the client and one other', { A: 'own', B: 'other', client: 'own' }],
])('orders of %s have no total', (_, accounts) => {
  const actions = CROWDED.map((action) => ({ ...action, account: accounts[action.id] }))
  expect(report(actions)).not.toContain('1,800')
})

test('it gives a timetable time, but not the quantity available to an all-or-nothing order', () => {
  const late = actionsOf('9:01 S sell 100 ALO 10', '9:16 client buy 100 ALO 10')
  expect(report(late, { date: '2019-03-01' })).toContain('before 09:15:00.000')
  const said = report(actionsOf('10:00 S sell 700 LO 10', '10:01 client buy 900 LO 10 allOrNothing'))
  expect(said).toContain('not all of it could fill at once')
  expect(said).not.toContain('700')
})
