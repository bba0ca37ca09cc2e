import { inputError } from '#shared/protocol/problem'
import type { Reply } from '#shared/protocol/replies'
import type { InstructorRequest } from '#shared/protocol/requests'
import type { RoomView } from '#shared/protocol/room'
import { NO_BROKER } from '../../oms/simulated/ledger'
import type { ClientSession } from '../publishing/client-session'
import { DONE, done } from '../sources/replies'
import type { RoomListener } from '../transport/room-listener'
import { activityAt, blotterViewOf } from './room-view'

/** What an instructor's requests need of the host. */
export interface InstructorContext {
  readonly listener: RoomListener
  isConnected(id: number): boolean
  disconnectSeat(id: number): void
}

/** Only a terminal on the host's own computer may change where the host listens. */
function isAtHost({ terminal }: ClientSession): boolean {
  return terminal.dismiss === undefined
}

function roomViewOf(session: ClientSession, context: InstructorContext, seatId: number | undefined): RoomView {
  const { room, live } = session.seat.marketHost
  const { listener } = context
  const seats = room.roster.members.map(({ id, name, role, broker }) => ({
    id,
    name,
    role,
    broker,
    connected: context.isConnected(id),
    link: listener.linkFor(id),
    ...activityAt(live.market.ledger.blotter(broker ?? NO_BROKER)),
  }))
  const broker = room.member(seatId ?? -1)?.broker
  const desk = broker ? blotterViewOf(live.market.ledger.blotter(broker), live.market) : null
  return {
    door: listener.endpoint,
    choices: isAtHost(session) ? listener.choices : null,
    realFeed: room.roster.realFeed,
    seats,
    desk,
  }
}

export function handleInstructorRequest(
  request: InstructorRequest,
  session: ClientSession,
  context: InstructorContext,
): Reply | Promise<Reply> {
  const { seat } = session
  const { room, live } = seat.marketHost
  switch (request.do) {
    case 'room':
      return done(request, { room: roomViewOf(session, context, request.seat) })
    case 'host':
      if (!isAtHost(session)) throw inputError({ cause: 'not-permitted', role: seat.role })
      return (request.at ? context.listener.open(request.at) : context.listener.stop()).then(() => DONE)
    case 'add-seats':
      room.add(request.role, request.names)
      break
    case 'remove-seat':
      room.remove(request.seat)
      context.disconnectSeat(request.seat)
      break
    case 'new-link':
      room.reissue(request.seat)
      context.disconnectSeat(request.seat)
      break
    case 'real-feed':
      room.change({ realFeed: request.on })
      break
    default:
      return seat.live.durably(() => live.market.inject(request))
  }
  return DONE
}
