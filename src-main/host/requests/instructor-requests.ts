import type { Reply } from '#shared/protocol/messages'
import { objection } from '#shared/protocol/problem'
import type { InstructorRequest } from '#shared/protocol/requests'
import type { RoomView } from '#shared/protocol/room'
import { NO_BROKER } from '../../oms/ledger'
import type { Screen } from '../publishing/client-session'
import { DONE, done } from '../sources/replies'
import type { Hosting } from '../transport/room-listener'
import { durably } from './market-requests'
import { activityAt, deskViewOf } from './room-view'

/** What an instructor's requests need of their venue. */
export interface House {
  readonly hosting: Hosting
  isSeated(id: number): boolean
  unseat(id: number): void
}

/** Where the host listens is decided only at the computer that it runs on. */
function isAtHost({ terminal }: Screen): boolean {
  return terminal.dismiss === undefined
}

function roomViewOf(screen: Screen, house: House, asked: number | undefined): RoomView {
  const { room, live } = screen.seat.stage
  const { hosting } = house
  const seats = room.roster.members.map(({ id, name, role, broker }) => ({
    id,
    name,
    role,
    broker,
    connected: house.isSeated(id),
    link: hosting.linkFor(id),
    ...activityAt(live.market.ledger.desk(broker ?? NO_BROKER), live.market),
  }))
  const broker = room.member(asked ?? -1)?.broker
  const desk = broker ? deskViewOf(live.market.ledger.desk(broker), live.market) : null
  return {
    door: hosting.door,
    choices: isAtHost(screen) ? hosting.choices : null,
    realFeed: room.roster.realFeed,
    seats,
    desk,
  }
}

export function instruct(request: InstructorRequest, screen: Screen, house: House): Reply | Promise<Reply> {
  const { seat } = screen
  const { room, live } = seat.stage
  switch (request.do) {
    case 'room':
      return done({ room: roomViewOf(screen, house, request.seat) })
    case 'host':
      if (!isAtHost(screen)) throw objection({ cause: 'not-permitted', role: seat.role })
      return (request.at ? house.hosting.open(request.at) : house.hosting.shut()).then(() => DONE)
    case 'add-seats':
      room.add(request.role, request.names)
      break
    case 'remove-seat':
      room.remove(request.seat)
      house.unseat(request.seat)
      break
    case 'new-link':
      room.reissue(request.seat)
      house.unseat(request.seat)
      break
    case 'real-feed':
      room.change({ realFeed: request.on })
      break
    default:
      if (seat.investigation) throw objection({ cause: 'replaying' })
      return durably(seat, () => live.market.inject(request))
  }
  return DONE
}
