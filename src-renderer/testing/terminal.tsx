import { readFileSync } from 'node:fs'
import { act, cleanup, configure, fireEvent, render, screen, within } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { StrictMode } from 'react'
import { expect, onTestFinished, vi } from 'vitest'
import { readScenario } from '../../src-main/adapters/scenario/scenario-file'
import { TestHost } from '../../src-main/testing/host'
import { listenForCommands } from '../app/keyboard/listen'
import { SessionStatus } from '../app/session/session-status'
import { OpenDialog } from '../app/shell/open-dialog'
import { WireBanner } from '../features/connectivity/attachment'
import { QuoteBar } from '../features/market-data/quote/quote-bar'
import { Accounts } from '../features/trading/accounts/accounts'
import { StopBanner } from '../features/trading/accounts/stop-dealing'
import { AuctionBoard } from '../features/trading/auction-board/auction-board'
import { Basket } from '../features/trading/basket/basket'
import { useBasket } from '../features/trading/basket/basket-store'
import { Messages } from '../features/trading/blotter/messages'
import { Orders } from '../features/trading/blotter/orders'
import { Trades } from '../features/trading/blotter/trades'
import { ClientOrders } from '../features/trading/client-orders/client-orders'
import { ManualTrade } from '../features/trading/manual-trade/manual-trade'
import { useReport } from '../features/trading/manual-trade/report-draft'
import { Positions } from '../features/trading/positions/positions'
import { useChosenOrder } from '../features/trading/sending/current-order'
import { usePending } from '../features/trading/sending/pending-requests'
import { Ticket } from '../features/trading/ticket/ticket'
import { useDrafts } from '../state/client-order-drafts'
import { connect } from '../state/connection'
import { openDialog, useDialogs } from '../state/dialogs'
import { useSettings } from '../state/settings'
import { select, useTerminal } from '../state/terminal'
import { useDraft } from '../state/ticket-draft'
import { watchChosenInstrument } from '../state/watching'
import { transport } from './transport'

vi.mock('../state/transport', async () => {
  const { transport } = await import('./transport')
  return { desktop: undefined, openTransport: (deliver) => transport.open(deliver) }
})

// Testing Library moves a fake clock only through this global.
vi.stubGlobal('jest', { advanceTimersByTime: (milliseconds) => vi.advanceTimersByTime(milliseconds) })
// Nothing is hidden by a style here, and working that out is most of a query's cost.
configure({ defaultHidden: true })
watchChosenInstrument()
listenForCommands()
connect()

const PANELS = {
  ticket: Ticket,
  manual: ManualTrade,
  basket: Basket,
  board: AuctionBoard,
  clients: ClientOrders,
  orders: Orders,
  trades: Trades,
  positions: Positions,
  messages: Messages,
  quote: QuoteBar,
  session: SessionStatus,
  wire: WireBanner,
  accounts: Accounts,
  stop: StopBanner,
}
const CONFIRMATION_DELAY = 400

export const EXAMPLE = 'e2e/markets/example.yaml'
export const EVENTFUL = 'assets/markets/eventful-day.yaml'
export const FUTURES = 'src-main/apps/cli/cases/futures-conversions.yaml'

/** A scenario file of the project, with another start time if one is given. */
export function scenarioIn(path: string, start?: string) {
  const written = readFileSync(path, 'utf8')
  const source = start ? `${written.replace(/^start:.*\n/m, '')}\nstart: "${start}"\n` : written
  return readScenario({ name: path, bytes: Buffer.from(source) })
}

function Window({ panels }) {
  const generation = useTerminal(({ generation }) => generation)
  const statusMessage = useDialogs(({ statusMessage }) => statusMessage)
  return (
    <>
      {panels.map((name) => {
        const Panel = PANELS[name]
        return (
          <section key={`${name} ${generation}`} data-testid={name}>
            <Panel />
          </section>
        )
      })}
      <p data-testid="status">{statusMessage?.words}</p>
      <OpenDialog />
    </>
  )
}

/** Leaves the page's memory as a new page has it. Storage is kept. */
function closeWindow() {
  cleanup()
  const stored = { ...sessionStorage }
  transport.detach()
  for (const store of [useTerminal, useDraft, useReport, useBasket, useDrafts, usePending, useChosenOrder, useDialogs])
    store.setState(store.getInitialState(), true)
  sessionStorage.clear()
  for (const [key, value] of Object.entries(stored)) sessionStorage.setItem(key, value)
}

/** Real panels on a real host, driven as a user would. Time passes only when a test advances it. */
class TestWindow {
  readonly user = userEvent.setup({ delay: null, pointerEventsCheck: 0 })
  readonly transport = transport
  host: TestHost

  constructor(private readonly panels: string[]) {}

  async open(host: TestHost) {
    this.host = host
    transport.attach(host.host)
    render(
      <StrictMode>
        <Window panels={this.panels} />
      </StrictMode>,
    )
    await this.settle()
  }

  /** With a scenario, the page comes back to another market. */
  async reload(scenario?) {
    closeWindow()
    await this.open(scenario ? new TestHost(scenario) : this.host)
  }

  /** Lets replies arrive and the next frame be drawn. */
  async settle(milliseconds = 120) {
    await act(() => vi.advanceTimersByTimeAsync(milliseconds))
  }

  /** A request from another window at the same seat. */
  async elsewhere(request) {
    const reply = await act(async () => {
      const answer = this.host.ask(request)
      this.host.wait(0)
      return answer
    })
    await this.settle()
    return reply
  }

  async choose(code: string) {
    act(() => select(code))
    await this.settle()
  }

  async nextPhase(times = 1) {
    for (let moved = 0; moved < times; moved++)
      await this.elsewhere({ do: 'next-phase', code: useTerminal.getState().selected })
  }

  /** Through the settings dialog, as typed. */
  async setLimits({ order = '', position = '' }) {
    act(() => openDialog({ name: 'settings' }))
    for (const [label, value] of Object.entries({ 'Limit on an order': order, 'Limit on a position': position }))
      fireEvent.change(screen.getByLabelText(label, { exact: false }), { target: { value } })
    await this.click('Save')
  }

  /** Pastes into the basket. */
  async paste(rows: string) {
    act(() => this.field('Paste rows here', 'basket').focus())
    await this.user.paste(rows)
    await this.basketRead()
  }

  /** Waits for the host to read what the basket was given. */
  async basketRead() {
    await act(() => vi.waitUntil(() => useBasket.getState().busy !== 'reading', { interval: 1, timeout: 20_000 }))
    await this.settle()
  }

  /** Selects every row of a panel's table and copies them. */
  async copyRows(panel: string) {
    act(() => this.panel(panel).querySelector('.data-table[tabindex], tr[tabindex]').focus())
    await this.keys('{Control>}a{/Control}')
    const clipboardData = new DataTransfer()
    document.dispatchEvent(Object.assign(new Event('copy'), { clipboardData }))
    return clipboardData
      .getData('text/plain')
      .split('\n')
      .map((line) => line.split('\t'))
  }

  async letThrough(count = Number.POSITIVE_INFINITY) {
    await act(async () => transport.letThrough(count))
    await this.settle()
  }

  panel(name: string) {
    return screen.getByTestId(name)
  }

  text(name: string) {
    return this.panel(name).textContent
  }

  field(label: string | RegExp, panel = this.panels[0]) {
    return within(this.panel(panel)).getByLabelText(label)
  }

  button(name: string, scope = document.body) {
    const found = [...scope.querySelectorAll('button')].find(
      (each) => (each.getAttribute('aria-label') ?? each.textContent) === name,
    )
    if (!found) throw new Error(`There is no button "${name}" in: ${scope.textContent}`)
    return found
  }

  /** The button that sends the first panel's form. */
  get send() {
    return this.panel(this.panels[0]).querySelector('.ticket > [type=submit]')
  }

  /** The open dialog's text, or null. */
  get question() {
    return document.querySelector('dialog')?.textContent ?? null
  }

  /** The dealer's orders, as the window knows them. */
  get orders() {
    return [...useTerminal.getState().orders.values()]
  }

  /** An order's row in the blotter. */
  row(id: string) {
    return within(this.panel('orders')).getByText(id).closest('tr')
  }

  /** The value beside a label in what the order would do. */
  preview(label: string) {
    return within(document.querySelector('.if-matched')).getByText(label).nextElementSibling.textContent
  }

  async click(target: string | Element) {
    await this.user.click(typeof target === 'string' ? this.button(target) : target)
    await this.settle()
  }

  /** In user-event's notation, such as `{F4}26280{Enter}`. */
  async keys(keys: string) {
    await this.user.keyboard(keys)
    await this.settle()
  }

  /** By label: text for a field or a list, and `true` to click a choice. The cursor stays in the last. */
  async fill(values: Record<string, string | true>, panel = this.panels[0]) {
    for (const [label, value] of Object.entries(values)) {
      const field = this.field(label, panel)
      act(() => field.focus())
      if (value === true) fireEvent.click(field)
      else fireEvent.change(field, { target: { value } })
    }
    await this.settle()
  }

  /** Confirms the open dialog, after the delay in which it ignores input. */
  async confirm(label = 'Send') {
    await this.settle(CONFIRMATION_DELAY)
    await this.click(this.button(label, screen.getByRole('dialog')))
  }

  /** Fills the form and sends it, accepting any confirmation. */
  async enter(values: Record<string, string | true>) {
    await this.fill(values)
    await this.click(this.send)
    if (this.question) await this.confirm(document.querySelector('dialog [type=submit]').textContent)
  }
}

/** The first panel is the one that `fill`, `field` and `send` mean. Any error on the console fails the test. */
export async function openWindow(panels: string[], scenario = scenarioIn(EXAMPLE)) {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'requestAnimationFrame'] })
  const logged = vi.spyOn(console, 'error')
  onTestFinished(async () => {
    await act(() => vi.runOnlyPendingTimersAsync())
    closeWindow()
    sessionStorage.clear()
    localStorage.clear()
    useSettings.setState(useSettings.getInitialState(), true)
    vi.useRealTimers()
    const errors = [...logged.mock.calls]
    logged.mockRestore()
    expect(errors).toEqual([])
  })
  const window = new TestWindow(panels)
  await window.open(new TestHost(scenario))
  return window
}
