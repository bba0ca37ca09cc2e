import './room.css'
import { type ReactNode, type SubmitEvent, useCallback, useEffect, useState } from 'react'
import type { RoomView } from '#shared/protocol/room'
import { text } from '#shared/text/catalogue'
import { LANGUAGE } from '../../../state/appearance'
import { request } from '../../../state/connection'
import { ask, openDialog } from '../../../state/dialogs'
import { requestOnce } from '../../../state/market-actions'
import { requestOrShowError } from '../../../state/replay-actions'
import { useIsInstructor, whyNot } from '../../../state/selectors'
import { saveFile } from '../../../state/send-file'
import { useTerminal } from '../../../state/terminal'
import { useInquiry } from '../../../state/use-inquiry'
import { CheckField } from '../../../ui/labelled'
import { Empty } from '../../../ui/panel'
import { copy, SeatOrders, Seats } from './seat-tables'

const { room: words } = text
const REFRESH_MILLISECONDS: number = 400

function useRoom(seat: number | undefined): RoomView | undefined {
  const [round, setRound] = useState(0)
  const [known, setKnown] = useState<RoomView>()
  useEffect(() => {
    const timer = setInterval(() => setRound((count) => count + 1), REFRESH_MILLISECONDS)
    return () => clearInterval(timer)
  }, [])
  const { answer } = useInquiry(useCallback(() => request({ do: 'room', seat }), [seat, round]))
  if (answer?.outcome === 'done' && answer.room !== known) setKnown(answer.room)
  return known
}

function HostingControls({ room: { door, choices, seats } }: { readonly room: RoomView }): ReactNode {
  const links = seats.flatMap(({ name, link }) => (link ? `${name}\t${link}` : []))
  const stop = (): void =>
    ask({
      title: words.stopHosting,
      lines: words.stopLines,
      label: words.stopHosting,
      run: () => requestOrShowError({ do: 'host', at: null }),
    })
  return (
    <>
      <div className="toolbar">
        <span className={`toolbar-label ${door ? 'good' : 'warning'}`}>
          {door ? words.openAt(door.origin) : words.closed}
        </span>
        {choices && (
          <button type="button" onClick={door ? stop : () => openDialog({ name: 'host', choices })}>
            {door ? words.stopHosting : words.host}
          </button>
        )}
        <button type="button" onClick={() => openDialog({ name: 'add-seats' })}>
          {words.addSeats}
        </button>
        <button type="button" disabled={links.length === 0} onClick={() => copy(links.join('\n'))}>
          {words.copyAll}
        </button>
      </div>
      {door?.exposed && <p className="toolbar warning">{words.exposed}</p>}
    </>
  )
}

function Broadcast(): ReactNode {
  const [typed, setTyped] = useState('')
  const headline = typed.replace(/\s+/g, ' ').trim()
  async function send(event: SubmitEvent): Promise<void> {
    event.preventDefault()
    if (await requestOnce({ do: 'news', headline })) setTyped('')
  }
  return (
    <form className="toolbar" onSubmit={send}>
      <input
        className="search"
        aria-label={words.headline}
        placeholder={words.headline}
        maxLength={200}
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
      />
      <button type="submit" disabled={headline === ''}>
        {words.broadcast}
      </button>
      <button type="button" onClick={() => openDialog({ name: 'inject' })}>
        {words.inject}
      </button>
    </form>
  )
}

function Console(): ReactNode {
  const [chosen, setChosen] = useState<number>()
  const room = useRoom(chosen)
  if (!room) return <Empty>{text.replay.working}</Empty>
  const seat = room.seats.find(({ id }) => id === chosen)
  return (
    <div className="room">
      <HostingControls room={room} />
      <Seats room={room} chosen={chosen} onChoose={setChosen} />
      <div className="chosen-seat">
        {seat?.link && (
          <input
            readOnly
            aria-label={words.linkOf(seat.name)}
            value={seat.link}
            onFocus={({ target }) => target.select()}
          />
        )}
        {seat?.broker && room.desk ? (
          <SeatOrders name={seat.name} desk={room.desk} />
        ) : (
          !seat && <Empty>{words.chooseSeat}</Empty>
        )}
      </div>
      <Broadcast />
      <div className="toolbar">
        <span className="toolbar-label" title={words.realFeedHint}>
          <CheckField
            label={words.realFeed}
            value={room.realFeed}
            onChange={(on) => requestOrShowError({ do: 'real-feed', on })}
          />
        </span>
        <button type="button" onClick={() => openDialog({ name: 'lessons' })}>
          {text.commands.lessons}
        </button>
        <button type="button" onClick={() => openDialog({ name: 'debrief' })}>
          {text.commands.debrief}
        </button>
        <button type="button" onClick={() => saveFile({ do: 'export-lesson', language: LANGUAGE })}>
          {words.saveLesson}
        </button>
      </div>
    </div>
  )
}

export function Room(): ReactNode {
  const [instructing, unavailable] = [useIsInstructor(), useTerminal((state) => whyNot(state, 'room'))]
  if (unavailable) return <Empty>{unavailable}</Empty>
  return instructing ? <Console /> : <Empty>{words.onlyInstructor}</Empty>
}
