// @vitest-environment happy-dom

import { act } from '@testing-library/react'
import { describe, expect, test } from 'vitest'
import writeWorkbook from 'write-excel-file/node'
import { useTerminal } from '../../state/terminal'
import { EXAMPLE, FUTURES, openWindow, scenarioIn } from '../../testing/terminal'

const BASKET = ['basket', 'orders']
const TWO = '101\tB\t1000\t31.8\t\tChan\n202\tS\t500\t20\t\tWong'

const rowsOf = (terminal) => [...terminal.panel('basket').querySelectorAll('tbody tr')]
const rowAt = (terminal, line) => terminal.field(`Code, row ${line}`).closest('tr')
/** Account, code, side, type, price and quantity. */
const cellsOf = (row) => [...row.querySelectorAll('input, select')].map(({ value }) => value).join('|')
const contents = (terminal) => rowsOf(terminal).map(cellsOf)

async function send(terminal, label) {
  await terminal.click(label)
  await terminal.confirm(label.split(' ')[0])
}

describe('a basket', () => {
  test.each([
    ['over a limit', '101\tB\t50000\t31.8', 'qty'],
    ['outside the price limits', '101\tB\t1000\t20', 'price'],
    ['of a type that the phase does not take', '101\tB\t1000\t31.8\tlimit', 'type'],
  ])('points at the cell to correct in a row %s', async (_, row, name) => {
    const terminal = await openWindow(BASKET)
    await terminal.setLimits({ order: '1m' })
    await terminal.paste(row)
    await terminal.click([...document.querySelectorAll('button')].find((each) => each.textContent.endsWith('show')))
    expect([...document.querySelectorAll('[aria-invalid=true]')].map((cell) => cell.name)).toEqual([name])
    expect(document.activeElement.name).toBe(name)
  })

  test('is checked, previewed and sent, and makes positions by account', async () => {
    const terminal = await openWindow(['basket', 'positions', 'ticket'])
    await terminal.paste(
      '101\tB\t2,000\t32.05\t\tChan\n0101.HK\tS\t1k\tAO\t\tWong\n101\tB\t1500\t32\n999\tB\t1000\t1\n101\thold\t1\t1',
    )
    expect(rowAt(terminal, 1).textContent).toContain('If sent alone, it would fill 2,000 at 32.00.')
    expect(rowAt(terminal, 3).textContent).toContain('not a whole number of board lots')
    expect(rowAt(terminal, 4).textContent).toContain('Nothing is listed under the code 00999.')
    expect(rowAt(terminal, 5).textContent).toContain('Choose Buy, Sell or Short sell.')
    expect(terminal.button('Send 5 orders').disabled).toBe(true)

    for (const line of [5, 4, 3]) await terminal.click(`Remove row ${line}`)
    await terminal.click('Send 2 orders')
    expect(terminal.question).toContain('Row 1: It could trade with your own order M.')
    expect(terminal.question).toMatch(/Buy: 1 order, worth about HK\$64,100.00.*Sell: 1 order.*Accounts: Chan, Wong/)
    await terminal.confirm()
    expect(terminal.text('basket')).toContain('2 orders taken.')

    await terminal.nextPhase(4)
    expect(terminal.text('positions')).toMatch(/Chan00101\D*2,00002,00032\.00/)
    expect(terminal.text('positions')).toMatch(/Wong00101\D*01,000-1,000/)
    await terminal.fill({ Sell: true, Price: '31.90', Quantity: '1000', Account: 'Chan' }, 'ticket')
    await terminal.keys('{Enter}')
    expect(terminal.text('positions')).toMatch(/ChanTotal−100\.00−100\.00−200\.00/)
  })

  test('points out a repeated row and a column that was not read', async () => {
    const terminal = await openWindow(BASKET)
    await terminal.paste('Code,Side,Qty,Price,Cust\n101,B,1000,31.8,C9\n101,B,1000,31.8,C9\n202,B,500,20,C9')
    expect(terminal.field('When to send').textContent.match(/At 09:15/g)).toHaveLength(1)
    await terminal.click('Send 3 orders')
    expect(terminal.question).toContain('Columns not read: Cust.')
    expect(terminal.question).toContain('Row 3: It is the same as Row 2.')
  })

  test('from a workbook is held for a phase, and the next basket is not', async () => {
    const terminal = await openWindow(BASKET)
    const rows = [
      ['今日委託'],
      ['客戶', '買賣', '股票代號', '數量', '價格'],
      ['陳先生', '買入', 202, 1000, 19.9 + 1e-15],
    ]
    await terminal.user.upload(
      terminal.field('Basket file'),
      new File([await writeWorkbook(rows).toBuffer()], 'basket.xlsx'),
    )
    await terminal.basketRead()
    await terminal.fill({ 'When to send': 'pos-random-matching' })
    await terminal.click('Hold 1 order')
    expect(terminal.question).toContain('Hold this basket until 09:20, Random matching?')
    await terminal.confirm('Hold')
    await terminal.paste(TWO)
    expect(terminal.button('Send 2 orders').disabled).toBe(false)

    await terminal.nextPhase()
    expect(terminal.row('T1').textContent).toMatch(/陳先生.*19\.90.*Held.*It will be sent at 09:20/)
    await terminal.nextPhase()
    expect(terminal.row('T1').textContent).toMatch(/09:20:00.*Queued/)
  })

  test('that is held gets the own-trade and cannot-cancel warnings', async () => {
    const terminal = await openWindow(BASKET)
    await terminal.paste('202,B,500,20\n202,S,500,20')
    await terminal.fill({ 'When to send': 'pos-random-matching' })
    await terminal.click('Hold 2 orders')
    expect(terminal.question).toContain('Rows 1 and 2: No amending or cancelling until 09:30.')
    expect(terminal.question).toContain('Row 2: It could trade with your own order Row 1.')
  })

  test('sent a second time gets a warning, even though its orders have filled', async () => {
    const terminal = await openWindow(BASKET, scenarioIn(EXAMPLE, '9:31'))
    const rows = '101,S,1000,31.9,,A\n101,S,2000,31.9,,B'
    await terminal.paste(rows)
    await send(terminal, 'Send 2 orders')
    expect(terminal.orders.map(({ status }) => status)).toEqual(['open', 'filled', 'filled'])
    await terminal.paste(rows)
    expect(rowAt(terminal, 2).textContent).toContain('It is the same as T2.')
    await terminal.click('Send 2 orders')
    expect(terminal.question).toContain('Rows 1 and 2: You have already sent the same order today.')
  })

  test('says when an accepted order was cancelled at once', async () => {
    const terminal = await openWindow(BASKET, scenarioIn(EXAMPLE, '9:31'))
    await terminal.paste('101,S,50k,31.9,SLO')
    await send(terminal, 'Send 1 order')
    expect(terminal.text('basket')).toContain('1 since cancelled or rejected')
  })

  test('cannot sell a future short, and has no client called House', async () => {
    const terminal = await openWindow(BASKET, scenarioIn(FUTURES, '9:50'))
    await terminal.paste('HSIZ,short sell,1,20010,,house')
    expect(rowAt(terminal, 1).textContent).toContain('A future is not sold short.')
    await terminal.fill({ 'Side, row 1': 'sell' })
    await send(terminal, 'Send 1 order')
    expect(terminal.orders.map(({ side, account }) => [side, account])).toEqual([['sell', undefined]])
  })

  test('on a slow first-release host is locked until it is answered, and keeps what was refused', async () => {
    const terminal = await openWindow(BASKET)
    act(() => useTerminal.setState({ hostLimits: null }))
    await terminal.paste(TWO)
    terminal.transport.slow = true
    await send(terminal, 'Send 2 orders')
    for (const name of ['Sending…', 'Clear', 'Remove row 1']) expect(terminal.button(name).disabled).toBe(true)
    await terminal.paste('101,B,5000,31.7')
    expect(terminal.text('status')).toBe('The market has not answered that yet.')
    await terminal.letThrough(1)
    await terminal.nextPhase()
    await terminal.letThrough()
    expect(terminal.text('basket')).toContain('1 order taken. 1 not taken, and still here.')
    expect(contents(terminal)).toEqual(['Wong|00202|sell||20.00|500'])
    expect(rowAt(terminal, 2).textContent).toContain('Last attempt:')
    expect(terminal.button('Undo').disabled).toBe(true)
  })
})

describe('editing', () => {
  test('each cell of an unreadable row can be corrected in place', async () => {
    const terminal = await openWindow(BASKET)
    await terminal.paste(`999,hold,x,y,market,${'A'.repeat(33)}`)
    expect(rowAt(terminal, 1).querySelectorAll('[aria-invalid=true]')).toHaveLength(6)
    for (const [cell, value, next] of [
      ['Account', 'Chan', 'Choose Buy, Sell or Short sell.'],
      ['Side', 'buy', 'Choose an order type.'],
      ['Type', '', 'A price is a number'],
      ['Price', '１９。９８', 'A quantity is a whole number'],
      ['Qty', '2 lots', 'Nothing is listed under the code 00999.'],
      ['Code', '202.hk', 'If sent alone, it would not fill now.'],
    ]) {
      await terminal.fill({ [`${cell}, row 1`]: value })
      expect(rowAt(terminal, 1).textContent).toContain(next)
    }
    await send(terminal, 'Send 1 order')
    expect(terminal.orders[1]).toMatchObject({ account: 'Chan', code: '00202', side: 'buy', price: 19_980, qty: 1000 })
  })

  test("another market's row keeps none of its figures", async () => {
    const terminal = await openWindow(BASKET)
    await terminal.paste('Code,Side,Qty,Price,Market\n101,B,1000,31.8,US')
    expect(rowAt(terminal, 2).textContent).toContain('a market other than Hong Kong. The row was: 101 B 1000 31.8 US')
    await terminal.fill({ 'Account, row 2': 'Chan' })
    expect(terminal.button('Send 1 order').disabled).toBe(true)
  })

  test('a blank price is not at-auction until that type is chosen', async () => {
    const terminal = await openWindow(BASKET)
    await terminal.click('Add row')
    await terminal.keys('101')
    await terminal.fill({ 'Side, row 1': 'sell', 'Qty, row 1': '1k' })
    expect(terminal.button('Send 1 order').disabled).toBe(true)
    await terminal.fill({ 'Price, row 1': '32', 'Type, row 1': 'at-auction' })
    await send(terminal, 'Send 1 order')
    expect(terminal.orders[1]).toMatchObject({ code: '00101', type: 'at-auction', price: null })
  })

  test('arrow keys move between rows without editing, and Escape and Undo revert typing', async () => {
    const terminal = await openWindow(BASKET)
    await terminal.paste(TWO.replace('500', '750'))
    const pasted = contents(terminal)
    await terminal.click('1 row cannot be sent: show')
    await terminal.keys('1500{ArrowUp}3k{Escape}{Enter}')
    expect(contents(terminal)).toEqual([pasted[0], 'Wong|00202|sell||20.00|1500'])
    expect(document.activeElement).toBe(terminal.field('Qty, row 2'))
    await terminal.keys('2000')
    await terminal.click('Undo')
    expect(terminal.field('Qty, row 2').value).toBe('1500')
    await terminal.click('Clear')
    await terminal.click('Undo')
    expect(rowsOf(terminal)).toHaveLength(2)
  })

  test('rows are copied as they are shown', async () => {
    const terminal = await openWindow(BASKET)
    await terminal.paste('101,SS,1000,32')
    expect((await terminal.copyRows('basket'))[1].slice(0, 9)).toEqual([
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
    const terminal = await openWindow(['basket'])
    await terminal.paste(broken.join('\n'))
    await terminal.paste(rows.join('\n'))
    expect(terminal.text('basket')).toContain(said)
    expect(contents(terminal)).toEqual(forty.map((_, index) => `C${index + 1}|00101|buy||31.80|1,000`))
    await terminal.click('Send 40 orders')
    expect(terminal.question).toContain('C19, C20 and 20 more.')
  })

  test('a row that can be sent is never replaced, and nor is the failing row of another client', async () => {
    const terminal = await openWindow(BASKET)
    await terminal.paste(TWO.replace('500', '750'))
    await terminal.paste('101,B,2000,31.8,,chan\n202,S,500,20,,Lee')
    expect(rowsOf(terminal)).toHaveLength(4)
    expect(terminal.text('basket')).toContain(
      '2 rows added. Row 3: An earlier row has the same account, code and side.',
    )
  })

  test("rows without headings are read with the basket's headings", async () => {
    const terminal = await openWindow(BASKET)
    await terminal.paste('Code\tSide\tPrice\tQty\n202\tB\t20\t750')
    await terminal.paste('202\tB\t20\t1000')
    expect(contents(terminal)).toEqual(['|00202|buy||20.00|1,000'])
    expect(terminal.text('basket')).toContain('Columns read as: Code, Side, Price, Qty.')
  })

  test.each([
    ['Code,Price\n1,1', /Row 1: .*side/i],
    [Array(4999).fill('1,B,1,1').join('\n'), /The basket would have 5,001 rows, and the limit is 5,000\./],
  ])('what cannot be added leaves the basket as it was (%#)', async (pasted, said) => {
    const terminal = await openWindow(BASKET)
    await terminal.paste(TWO)
    await terminal.paste(pasted)
    expect(terminal.text('basket')).toMatch(said)
    expect(rowsOf(terminal)).toHaveLength(2)
  })
})

describe('a reload', () => {
  test('keeps the rows, their edits and the hold time', async () => {
    const terminal = await openWindow(BASKET)
    await terminal.paste(TWO)
    await terminal.fill({ 'Qty, row 2': '2 lots', 'When to send': 'pos-random-matching' })
    await terminal.reload()
    expect(contents(terminal)).toEqual(['Chan|00101|buy||31.80|1,000', 'Wong|00202|sell||20.00|2 lots'])
    expect(terminal.button('Hold 2 orders').disabled).toBe(false)
  })

  test('during sending warns that some rows may have been sent', async () => {
    const terminal = await openWindow(BASKET)
    // A first-release host gets the orders one by one, so the reload can come between two answers.
    act(() => useTerminal.setState({ hostLimits: null }))
    await terminal.paste(TWO)
    terminal.transport.slow = true
    await send(terminal, 'Send 2 orders')
    await terminal.letThrough(1)
    await terminal.reload()
    await terminal.click('Send 2 orders')
    expect(terminal.question).toContain('Row 1: You have already sent the same order today.')
    expect(terminal.question).toContain('Rows 1 and 2: Last attempt: The window reloaded while it was being sent.')
  })

  test.each(['{"format":2}', '{'])('backs up a stored basket that it cannot read: %s', async (stored) => {
    sessionStorage.setItem('uncross.basket', stored)
    const terminal = await openWindow(BASKET)
    expect([rowsOf(terminal), sessionStorage.getItem('uncross.basket.unreadable')]).toEqual([[], stored])
  })
})

test('a new market keeps the rows, and no message or hold time', async () => {
  const terminal = await openWindow(BASKET)
  await terminal.paste(TWO)
  await terminal.fill({ 'When to send': 'pos-random-matching' })
  await terminal.elsewhere({ do: 'restart' })
  expect(terminal.text('basket')).not.toContain('added')
  expect(terminal.button('Send 2 orders').disabled).toBe(false)
})
