// @vitest-environment happy-dom
import { describe, expect, test } from 'vitest'
import writeWorkbook from 'write-excel-file/node'
import { EXAMPLE, FUTURES, openWindow, scenarioIn } from '../../testing/terminal'

const BASKET = ['basket', 'orders']
const TWO = '101\tB\t1000\t31.8\t\tChan\n202\tS\t500\t20\t\tWong'

const rowsOf = (desk) => [...desk.panel('basket').querySelectorAll('tbody tr')]
const rowAt = (desk, line) => desk.field(`Code, row ${line}`).closest('tr')
/** Account, code, side, type, price and quantity. */
const cellsOf = (row) => [...row.querySelectorAll('input, select')].map(({ value }) => value).join('|')
const contents = (desk) => rowsOf(desk).map(cellsOf)

async function send(desk, label) {
  await desk.click(label)
  await desk.confirm(label.split(' ')[0])
}

describe('a basket', () => {
  test('is checked, previewed and sent, and makes positions by account', async () => {
    const desk = await openWindow(['basket', 'positions', 'ticket'])
    await desk.paste(
      '101\tB\t2,000\t32.05\t\tChan\n0101.HK\tS\t1k\tAO\t\tWong\n101\tB\t1500\t32\n999\tB\t1000\t1\n101\thold\t1\t1',
    )
    expect(rowAt(desk, 1).textContent).toContain('Alone, it would fill 2,000 at 32.00.')
    expect(rowAt(desk, 3).textContent).toContain('not a whole number of board lots')
    expect(rowAt(desk, 4).textContent).toContain('Nothing is listed under the code 00999.')
    expect(rowAt(desk, 5).textContent).toContain('Choose Buy, Sell or Short sell.')
    expect(desk.button('Send 5 orders').disabled).toBe(true)

    for (const line of [5, 4, 3]) await desk.click(`Remove row ${line}`)
    await desk.click('Send 2 orders')
    expect(desk.question).toContain('Row 1: It could trade with your own order M.')
    expect(desk.question).toMatch(/Buy: 1 order, worth about HK\$64,100.00.*Sell: 1 order.*Accounts: Chan, Wong/)
    await desk.confirm()
    expect(desk.text('basket')).toContain('2 orders taken.')

    await desk.nextPhase(4)
    expect(desk.text('positions')).toMatch(/Chan00101\D*2,00002,00032\.00/)
    expect(desk.text('positions')).toMatch(/Wong00101\D*01,000-1,000/)
    await desk.fill({ Sell: true, Price: '31.90', Quantity: '1000', Account: 'Chan' }, 'ticket')
    await desk.keys('{Enter}')
    expect(desk.text('positions')).toMatch(/ChanTotal−100\.00−100\.00−200\.00/)
  })

  test('points out a repeated row and a column that was not read', async () => {
    const desk = await openWindow(BASKET)
    await desk.paste('Code,Side,Qty,Price,Cust\n101,B,1000,31.8,C9\n101,B,1000,31.8,C9\n202,B,500,20,C9')
    expect(desk.field('When to send').textContent.match(/At 09:15/g)).toHaveLength(1)
    await desk.click('Send 3 orders')
    expect(desk.question).toContain('Columns not read: Cust.')
    expect(desk.question).toContain('Row 3: It is the same as Row 2.')
  })

  test('from a workbook is held for a phase, and the next basket is not', async () => {
    const desk = await openWindow(BASKET)
    const rows = [
      ['今日委託'],
      ['客戶', '買賣', '股票代號', '數量', '價格'],
      ['陳先生', '買入', 202, 1000, 19.9 + 1e-15],
    ]
    await desk.user.upload(desk.field('Basket file'), new File([await writeWorkbook(rows).toBuffer()], 'basket.xlsx'))
    await desk.basketRead()
    await desk.fill({ 'When to send': 'pos-random-matching' })
    await desk.click('Hold 1 order')
    expect(desk.question).toContain('Hold this basket until 09:20, Random matching?')
    await desk.confirm('Hold')
    await desk.paste(TWO)
    expect(desk.button('Send 2 orders').disabled).toBe(false)

    await desk.nextPhase()
    expect(desk.row('T1').textContent).toMatch(/陳先生.*19\.90.*Held.*It goes at 09:20/)
    await desk.nextPhase()
    expect(desk.row('T1').textContent).toMatch(/09:20:00.*Queued/)
  })

  test('that is held gets the own-trade and cannot-cancel warnings', async () => {
    const desk = await openWindow(BASKET)
    await desk.paste('202,B,500,20\n202,S,500,20')
    await desk.fill({ 'When to send': 'pos-random-matching' })
    await desk.click('Hold 2 orders')
    expect(desk.question).toContain('Rows 1 and 2: No amending or cancelling until 09:30.')
    expect(desk.question).toContain('Row 2: It could trade with your own order Row 1.')
  })

  test('sent a second time is questioned, though its orders have filled', async () => {
    const desk = await openWindow(BASKET, scenarioIn(EXAMPLE, '9:31'))
    const rows = '101,S,1000,31.9,,A\n101,S,2000,31.9,,B'
    await desk.paste(rows)
    await send(desk, 'Send 2 orders')
    expect(desk.orders.map(({ status }) => status)).toEqual(['open', 'filled', 'filled'])
    await desk.paste(rows)
    expect(rowAt(desk, 2).textContent).toContain('It is the same as T2.')
    await desk.click('Send 2 orders')
    expect(desk.question).toContain('Rows 1 and 2: You have already sent the same order today.')
  })

  test('says when an accepted order was cancelled at once', async () => {
    const desk = await openWindow(BASKET, scenarioIn(EXAMPLE, '9:31'))
    await desk.paste('101,S,50k,31.9,SLO')
    await send(desk, 'Send 1 order')
    expect(desk.text('basket')).toContain('1 since cancelled or rejected')
  })

  test('cannot sell a future short, and has no client called House', async () => {
    const desk = await openWindow(BASKET, scenarioIn(FUTURES, '9:50'))
    await desk.paste('HSIZ,short sell,1,20010,,house')
    expect(rowAt(desk, 1).textContent).toContain('A future is not sold short.')
    await desk.fill({ 'Side, row 1': 'sell' })
    await send(desk, 'Send 1 order')
    expect(desk.orders.map(({ side, account }) => [side, account])).toEqual([['sell', undefined]])
  })

  test('on a slow host is locked until it is answered, and keeps what was refused', async () => {
    const desk = await openWindow(BASKET)
    await desk.paste(TWO)
    desk.transport.slow = true
    await send(desk, 'Send 2 orders')
    for (const name of ['Sending…', 'Clear', 'Remove row 1']) expect(desk.button(name).disabled).toBe(true)
    await desk.paste('101,B,5000,31.7')
    expect(desk.text('status')).toBe('The market has not answered that yet.')
    await desk.letThrough(1)
    await desk.nextPhase()
    await desk.letThrough()
    expect(desk.text('basket')).toContain('1 order taken. 1 not taken, and still here.')
    expect(contents(desk)).toEqual(['Wong|00202|sell||20.00|500'])
    expect(rowAt(desk, 2).textContent).toContain('Last attempt:')
    expect(desk.button('Undo').disabled).toBe(true)
  })
})

describe('editing', () => {
  test('each cell of a row that could not be read can be mended in place', async () => {
    const desk = await openWindow(BASKET)
    await desk.paste(`999,hold,x,y,market,${'A'.repeat(33)}`)
    expect(rowAt(desk, 1).querySelectorAll('[aria-invalid=true]')).toHaveLength(6)
    for (const [cell, value, next] of [
      ['Account', 'Chan', 'Choose Buy, Sell or Short sell.'],
      ['Side', 'buy', 'Choose an order type.'],
      ['Type', '', 'A price is a number'],
      ['Price', '１９。９８', 'A quantity is a whole number'],
      ['Qty', '2 lots', 'Nothing is listed under the code 00999.'],
      ['Code', '202.hk', 'Alone, it would fill nothing now.'],
    ]) {
      await desk.fill({ [`${cell}, row 1`]: value })
      expect(rowAt(desk, 1).textContent).toContain(next)
    }
    await send(desk, 'Send 1 order')
    expect(desk.orders[1]).toMatchObject({ account: 'Chan', code: '00202', side: 'buy', price: 19_980, qty: 1000 })
  })

  test("another market's row keeps none of its figures", async () => {
    const desk = await openWindow(BASKET)
    await desk.paste('Code,Side,Qty,Price,Market\n101,B,1000,31.8,US')
    expect(rowAt(desk, 2).textContent).toContain('a market other than Hong Kong. The row was: 101 B 1000 31.8 US')
    await desk.fill({ 'Account, row 2': 'Chan' })
    expect(desk.button('Send 1 order').disabled).toBe(true)
  })

  test('a blank price is not at-auction until that type is chosen', async () => {
    const desk = await openWindow(BASKET)
    await desk.click('Add row')
    await desk.keys('101')
    await desk.fill({ 'Side, row 1': 'sell', 'Qty, row 1': '1k' })
    expect(desk.button('Send 1 order').disabled).toBe(true)
    await desk.fill({ 'Price, row 1': '32', 'Type, row 1': 'at-auction' })
    await send(desk, 'Send 1 order')
    expect(desk.orders[1]).toMatchObject({ code: '00101', type: 'at-auction', price: null })
  })

  test('keys move between rows and change nothing, and Escape and Undo take typing back', async () => {
    const desk = await openWindow(BASKET)
    await desk.paste(TWO.replace('500', '750'))
    const pasted = contents(desk)
    await desk.click('1 row cannot be sent: show')
    await desk.keys('1500{ArrowUp}3k{Escape}{Enter}')
    expect(contents(desk)).toEqual([pasted[0], 'Wong|00202|sell||20.00|1500'])
    expect(document.activeElement).toBe(desk.field('Qty, row 2'))
    await desk.keys('2000')
    await desk.click('Undo')
    expect(desk.field('Qty, row 2').value).toBe('1500')
    await desk.click('Clear')
    await desk.click('Undo')
    expect(rowsOf(desk)).toHaveLength(2)
  })

  test('rows are copied as they are shown', async () => {
    const desk = await openWindow(BASKET)
    await desk.paste('101,SS,1000,32')
    expect((await desk.copyRows('basket'))[1].slice(0, 9)).toEqual([
      ...['1', 'House', '00101', 'Short sell', 'At-auction limit', '32.00', '1,000', '32.00'],
      'This security is not designated for short selling.',
    ])
  })
})

describe('pasting into a basket', () => {
  const forty = Array.from({ length: 40 }, (_, index) => `101\tB\t1000\t31.8\t\tC${index + 1}`)
  const broken = forty.with(6, forty[6].replace('1000', '1500')).with(29, forty[29].replace('101', '1O1'))

  test.each([
    ['two mended rows', [forty[29], forty[6]], 'Rows 7 and 30: Replaced.'],
    ['the whole mended sheet', forty, 'Rows 7 and 30: Replaced. 38 rows skipped as already here.'],
  ])('%s: only the failing rows are replaced', async (_, rows, said) => {
    const desk = await openWindow(['basket'])
    await desk.paste(broken.join('\n'))
    await desk.paste(rows.join('\n'))
    expect(desk.text('basket')).toContain(said)
    expect(contents(desk)).toEqual(forty.map((_, index) => `C${index + 1}|00101|buy||31.80|1,000`))
    await desk.click('Send 40 orders')
    expect(desk.question).toContain('C19, C20 and 20 more.')
  })

  test('a row that can be sent is never replaced, and nor is the failing row of another client', async () => {
    const desk = await openWindow(BASKET)
    await desk.paste(TWO.replace('500', '750'))
    await desk.paste('101,B,2000,31.8,,chan\n202,S,500,20,,Lee')
    expect(rowsOf(desk)).toHaveLength(4)
    expect(desk.text('basket')).toContain('2 rows added. Row 3: An earlier row has the same account, code and side.')
  })

  test("rows without headings are read under the basket's own", async () => {
    const desk = await openWindow(BASKET)
    await desk.paste('Code\tSide\tPrice\tQty\n202\tB\t20\t750')
    await desk.paste('202\tB\t20\t1000')
    expect(contents(desk)).toEqual(['|00202|buy||20.00|1,000'])
    expect(desk.text('basket')).toContain('Columns read as: Code, Side, Price, Qty.')
  })

  test.each([
    ['Code,Price\n1,1', /Row 1: .*side/i],
    [Array(499).fill('1,B,1,1').join('\n'), /The basket would have 501 rows, and the limit is 500\./],
  ])('what cannot be added leaves the basket as it was (%#)', async (pasted, said) => {
    const desk = await openWindow(BASKET)
    await desk.paste(TWO)
    await desk.paste(pasted)
    expect(desk.text('basket')).toMatch(said)
    expect(rowsOf(desk)).toHaveLength(2)
  })
})

describe('a reload', () => {
  test('keeps the rows, their edits and the hold time', async () => {
    const desk = await openWindow(BASKET)
    await desk.paste(TWO)
    await desk.fill({ 'Qty, row 2': '2 lots', 'When to send': 'pos-random-matching' })
    await desk.reload()
    expect(contents(desk)).toEqual(['Chan|00101|buy||31.80|1,000', 'Wong|00202|sell||20.00|2 lots'])
    expect(desk.button('Hold 2 orders').disabled).toBe(false)
  })

  test('in the middle of sending warns of the rows that may have gone', async () => {
    const desk = await openWindow(BASKET)
    await desk.paste(TWO)
    desk.transport.slow = true
    await send(desk, 'Send 2 orders')
    await desk.letThrough(1)
    await desk.reload()
    await desk.click('Send 2 orders')
    expect(desk.question).toContain('Row 1: You have already sent the same order today.')
    expect(desk.question).toContain('Rows 1 and 2: Last attempt: The window reloaded while it was being sent.')
  })

  test.each(['{"format":2}', '{'])('sets aside a stored basket that it cannot read: %s', async (stored) => {
    sessionStorage.setItem('uncross.basket', stored)
    const desk = await openWindow(BASKET)
    expect([rowsOf(desk), sessionStorage.getItem('uncross.basket.unreadable')]).toEqual([[], stored])
  })
})

test('a new market keeps the rows, and no message or hold time', async () => {
  const desk = await openWindow(BASKET)
  await desk.paste(TWO)
  await desk.fill({ 'When to send': 'pos-random-matching' })
  await desk.elsewhere({ do: 'restart' })
  expect(desk.text('basket')).not.toContain('added')
  expect(desk.button('Send 2 orders').disabled).toBe(false)
})
