import type { Cancellation } from '#shared/market/cancellation'
import type { ClientOrder } from '#shared/market/client-order'
import type { Refusal } from '#shared/market/refusal'
import { amendedOrder } from '#shared/risk/client-order-checks'
import type { DeskRecord } from '../../history/desk-record'

/** A refusal, and its number in the desk's log. */
export interface NumberedRefusal {
  readonly refusal: Refusal
  readonly check: number
}

/** What the desk's log says of a client order. Its fills are in the blotter. A change gives a new value. */
export interface ParentOrder {
  readonly broker: string
  readonly order: ClientOrder
  /** The ids of its exchange orders, oldest first. */
  readonly children: readonly string[]
  /** How many of them were sent before it was last amended. */
  readonly childrenBeforeChange: number
  readonly rejection: NumberedRefusal | null
  /** Why no more will be sent. */
  readonly cancellation: Cancellation | null
  /** The limit that stopped the plan's last exchange order. */
  readonly blocked: NumberedRefusal | null
  readonly waived: readonly Refusal['cause'][]
}

type RequestRecord = Extract<DeskRecord, { kind: 'request' }>

const UNWORKED = { children: [], childrenBeforeChange: 0, cancellation: null, blocked: null } as const

export function parentKey(broker: string, reference: string): string {
  return `${broker} ${reference}`
}

export function keyOfParent({ broker, order }: ParentOrder): string {
  return parentKey(broker, order.reference)
}

/** The firm's client orders for a day, in the order that they were entered. */
export class ClientOrderBook {
  private readonly parents: Map<string, ParentOrder> = new Map()
  private readonly keysByCode: Map<string, Set<string>> = new Map()
  private readonly keysByChild: Map<string, string> = new Map()

  get size(): number {
    return this.parents.size
  }

  copy(): ClientOrderBook {
    const copy = new ClientOrderBook()
    for (const parent of this.parents.values()) copy.keep(parent)
    for (const [id, key] of this.keysByChild) copy.keysByChild.set(id, key)
    return copy
  }

  all(): ParentOrder[] {
    return [...this.parents.values()]
  }

  get(broker: string, reference: string): ParentOrder | undefined {
    return this.parents.get(parentKey(broker, reference))
  }

  inInstrument(code: string): ParentOrder[] {
    return [...(this.keysByCode.get(code) ?? [])].flatMap((key) => this.parents.get(key) ?? [])
  }

  parentOf(childId: string): ParentOrder | undefined {
    return this.parents.get(this.keysByChild.get(childId) ?? '')
  }

  /** `check` is the record's number in the log. */
  applyRequest({ broker, request, id, refusal, waived = [], user }: RequestRecord, check: number): void {
    const numbered = refusal ? { refusal, check } : null
    switch (request.do) {
      case 'client-order':
        // A rejected order may be mended and sent again. Any other order keeps its reference.
        if (this.get(broker, request.clientOrder.reference)?.rejection !== null)
          this.keep({ ...UNWORKED, broker, order: request.clientOrder, rejection: numbered, waived })
        break
      case 'amend-client-order':
        if (!refusal)
          this.change(broker, request.reference, (parent) => ({
            order: amendedOrder(parent.order, request),
            childrenBeforeChange: parent.children.length,
            blocked: null,
            waived: [...parent.waived, ...waived],
          }))
        break
      case 'cancel-client-order':
        if (!refusal) this.end(broker, request.reference, { cause: 'user' })
        break
      case 'new':
        if (request.clientOrder === undefined) break
        if (id !== undefined) this.keysByChild.set(id, parentKey(broker, request.clientOrder))
        this.change(broker, request.clientOrder, ({ children, blocked }) =>
          id === undefined
            ? { blocked: user === null ? numbered : blocked }
            : { children: [...children, id], blocked: null },
        )
        break
    }
  }

  end(broker: string, reference: string, cancellation: Cancellation): void {
    this.change(broker, reference, () => ({ cancellation, blocked: null }))
  }

  waive(broker: string, reference: string, cause: Refusal['cause']): void {
    this.change(broker, reference, ({ waived }) => ({ waived: [...waived, cause], blocked: null }))
  }

  private change(broker: string, reference: string, change: (parent: ParentOrder) => Partial<ParentOrder>): void {
    const parent = this.get(broker, reference)
    if (parent) this.keep({ ...parent, ...change(parent) })
  }

  private keep(parent: ParentOrder): void {
    const [key, { code }] = [keyOfParent(parent), parent.order]
    const earlierCode = this.parents.get(key)?.order.code ?? code
    if (earlierCode !== code) this.keysByCode.get(earlierCode)?.delete(key)
    this.parents.set(key, parent)
    this.keysByCode.set(code, (this.keysByCode.get(code) ?? new Set<string>()).add(key))
  }
}
