import { type ReactNode, useState } from 'react'
import { plain, typedPrice, typedQty } from '#shared/market/typed'
import { MAX_SHOCK_PERCENT, type Request, SEAT_NAME } from '#shared/protocol/requests'
import type { Role } from '#shared/protocol/role'
import { LOOPBACK, type RoomView } from '#shared/protocol/room'
import { text } from '#shared/text/catalogue'
import { usePriceFormat, useQuoted } from '../../../state/selectors'
import { SelectField, TextField, textFieldsOf, wrongValue } from '../../../ui/labelled'
import { RequestDialog } from '../../../widgets/request-dialog'

const { room: words, columns } = text
const EVENTS = Object.keys(words.events) as readonly (keyof typeof words.events)[]

interface Closing {
  onClose(): void
}

export function HostDialog({
  choices,
  onClose,
}: Closing & { readonly choices: NonNullable<RoomView['choices']> }): ReactNode {
  const [host, setHost] = useState(LOOPBACK)
  const [port, setPort] = useState('')
  function buildRequest(): Request | string {
    const number = Number(plain(port))
    if (Number.isInteger(number) && number >= 0 && number <= 65_535) return { do: 'host', at: { host, port: number } }
    return text.problem({ cause: 'out-of-range', field: words.port, value: port, least: 0, most: 65_535 })
  }
  return (
    <RequestDialog title={words.hostTitle} label={words.hostNow} buildRequest={buildRequest} onClose={onClose}>
      <div className="fields">
        <SelectField
          label={words.address}
          value={host}
          choices={choices.hosts}
          nameOf={(each) => (each === LOOPBACK ? words.thisComputer : words.network(each))}
          onChange={setHost}
        />
        <TextField label={words.port} placeholder={words.anyPort} value={port} onChange={setPort} />
      </div>
      {host !== LOOPBACK && !choices.secure && <p className="warning">{words.exposed}</p>}
    </RequestDialog>
  )
}

export function AddSeatsDialog({ onClose }: Closing): ReactNode {
  const [role, setRole] = useState<Role>('dealer')
  const [typed, setTyped] = useState('')
  function buildRequest(): Request | string {
    const names = typed
      .split('\n')
      .map((name) => name.replace(/\s+/g, ' ').trim())
      .filter(Boolean)
    return names.length > 0 && names.every((name) => SEAT_NAME.test(name))
      ? { do: 'add-seats', role, names }
      : words.badName
  }
  return (
    <RequestDialog title={words.addTitle} label={words.add} buildRequest={buildRequest} onClose={onClose}>
      <div className="fields">
        <label>
          {words.names}
          <textarea rows={7} value={typed} onChange={({ target }) => setTyped(target.value)} />
        </label>
      </div>
      <div className="fields">
        <SelectField<Role>
          label={words.role}
          value={role}
          choices={['dealer', 'observer', 'instructor']}
          nameOf={(each) => words.roles[each]}
          onChange={setRole}
        />
      </div>
    </RequestDialog>
  )
}

export function InjectDialog({ onClose }: Closing): ReactNode {
  const { code, terms } = useQuoted()
  const [event, setEvent] = useState<(typeof EVENTS)[number]>('large-order')
  const [side, setSide] = useState<'buy' | 'sell'>('buy')
  const [typed, setTyped] = useState({ qty: '', price: '', percent: '' })
  const isWeather = event === 'raised' || event === 'lowered'

  function buildRequest(): Request | string {
    if (isWeather) return { do: 'weather', signal: 'typhoon-8', state: event }
    if (event === 'suspend' || event === 'resume') return { do: event, code }
    if (event === 'shock') {
      const percent = Number(plain(typed.percent).replace('%', '').replace('−', '-'))
      return percent !== 0 && Math.abs(percent) <= MAX_SHOCK_PERCENT
        ? { do: 'shock', code, percent }
        : words.badPercent(MAX_SHOCK_PERCENT)
    }
    const [qty, price] = [typedQty(typed.qty, terms.lot), typedPrice(typed.price)]
    if (!qty) return wrongValue(columns.qty, typed.qty, 'quantity')
    return price === null && typed.price.trim() !== ''
      ? wrongValue(columns.price, typed.price, 'price')
      : { do: 'large-order', code, side, qty, price }
  }

  const field = textFieldsOf(typed, setTyped)

  return (
    <RequestDialog
      title={words.injectTitle(code)}
      label={words.injectNow}
      buildRequest={buildRequest}
      price={usePriceFormat()}
      onClose={onClose}
    >
      <div className="fields">
        <SelectField
          label={words.event}
          value={event}
          choices={EVENTS}
          nameOf={(each) => words.events[each]}
          onChange={setEvent}
        />
        {event === 'shock' && field('percent', words.percent)}
      </div>
      {event === 'large-order' && (
        <div className="fields">
          <SelectField<typeof side>
            label={columns.side}
            value={side}
            choices={['buy', 'sell']}
            nameOf={(each) => text.names.side[each]}
            onChange={setSide}
          />
          {field('qty', columns.qty)}
          {field('price', columns.price, words.atMarket)}
        </div>
      )}
      {event === 'shock' && <p className="soft">{words.shockHint}</p>}
      {isWeather && terms.rules.tradesInSevereWeather && <p className="warning">{words.weatherIgnored}</p>}
    </RequestDialog>
  )
}
