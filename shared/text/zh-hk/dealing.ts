import { type Ending, isAuctionType, type OrderSide, type OrderType } from '../../market/order'
import type { Price } from '../../market/price'
import type { OrderView, QueueOutlook } from '../../protocol/views'
import type { PriceFormat } from '../../rules/reference-data'
import type { Catalogue } from '../en'
import { count } from '../format/numbers'
import { list, spaced } from './grammar'
import * as names from './names'

function priced(qty: number, price: string | null): string {
  return price === null ? `${count(qty)}（競價）` : `${count(qty)} @ ${price}`
}

function family(types: readonly OrderType[]): string {
  if (types.length > 1 && types.every(isAuctionType)) return '競價類買賣盤'
  if (types.length > 1 && !types.some(isAuctionType)) return '持續交易類買賣盤'
  return list(types.map((type) => names.orderType[type]))
}

export const ticket: Catalogue['ticket'] = {
  title: '落盤',
  amending: ({ id, code, side, type, filled, qty }: OrderView): string =>
    `更改 ${id}：${names.side[side]} ${code}，${names.orderType[type]}。${filled > 0 ? `${count(qty)} 中已成交 ${count(filled)}。` : ''}`,
  typesFrom: (types: readonly OrderType[], from: string | null): string =>
    `${family(types)}${from === null ? '今日已停止接受' : `會暫存至 ${from}`}。`,
  side: '買賣',
  type: '類別',
  noMatch: '沒有相符項目',
  matches: '相符的產品',
  price: '價格',
  quantity: '數量',
  newTotal: '新總數',
  options: {
    allOrNothing: { label: '全數或取消', hint: '須即時全數成交，否則整個被拒絕' },
    marketMaker: { label: '莊家盤', hint: '以莊家盤輸入' },
    inactive: { label: '未生效', hint: '啟動之前不進入掛盤冊' },
    exempt: { label: '豁免', hint: '不受賣空價格下限所限：指數套戥，或股票期貨、期權對沖' },
  },
  needsInstrument: '尚未選擇產品。請從清單選擇，或按 Escape。',
  hold: (order: string, until: string): string => `暫存至 ${until}：${order}`,
  inactive: (order: string): string => `未生效：${order}`,
  checkedLater: (until: string): string => `市場會在 ${until} 收到此盤時才檢查價格。`,
  range: (lower: string, upper: string): string => `${lower} 至 ${upper}`,
  upTo: (upper: string): string => `最高 ${upper}`,
  from: (lower: string): string => `最低 ${lower}`,
  atAuctionPrice: (name: string): string => spaced(`以${name}成交`),
  lots: (lots: number): string => `${count(lots)} 手`,
  lotOf: (lot: number): string => `每手 ${count(lot)}`,
  needsPrice: '請輸入價格。',
  needsQty: '請輸入數量。',
  needsChange: '請更改價格或數量。',
  badPrice: '價格須為數字，最多三位小數，例如 31.90。',
  badQty: '數量須為整數，例如 2,000、2k 或 2 手。',
  badAccount: '帳戶最多 32 個可顯示的字元。',
  farFromNominal: (spreads: number, nominal: string): string => `偏離按盤價 ${nominal} 達 ${count(spreads)} 個價位。`,
  irrevocable: (until: string | null): string =>
    until === null ? '此盤不可更改或取消。' : `${until} 前不可更改或取消。`,
  losesPlace: '此盤須重新排隊。',
  send: (side: OrderSide, qty: number, price: string | null): string => `${names.side[side]} ${priced(qty, price)}`,
  sendAmend: (qty: number, price: string | null): string => `改為 ${priced(qty, price)}`,
  cannotAmend: '不能更改。在此輸入的內容不會發出。',
  newOrder: '新買賣盤',
  filled: (filled: number, qty: number): string =>
    filled === qty ? '已全數成交。' : `${count(qty)} 中已成交 ${count(filled)}。`,
  stopAmending: '不更改',
  accepted: (id: string, code: string, order: string, heldUntil: string | null): string =>
    `${/^\d/.test(id) ? '買賣盤 ' : ''}${id} ${heldUntil === null ? '已獲接受' : `暫存至 ${heldUntil}`}：${code}，${order}。`,
  forAccount: (account: string): string => `帳戶：${account}`,
  noLongerOpen: (id: string): string => `${id} 已經完結，不能更改。`,
  wasCancelled: (id: string, filled: number, qty: number): string =>
    `${id} 已取消，${count(qty)} 中成交 ${count(filled)}。`,
  waitingFor: (request: string, others: number): string =>
    `等候回覆：${request}${others > 0 ? `，另有 ${count(others)} 項` : ''}`,
  sentBeforeReload: '視窗重新載入時，有買賣盤正在發出。重新發出前，請先查看「買賣盤」面板。',
  amended: (id: string): string => `買賣盤 ${id} 已更改。`,
}

const ENDINGS: Readonly<Record<Ending, string>> = {
  continuous: '等候持續交易時段開始',
  'closing-auction': '如未成交，會轉入收市競價',
  expires: '如未成交，收市時失效',
  stays: '取消前一直有效',
}

const FILLED: Readonly<Record<OrderSide, string>> = { buy: '已買入', sell: '已賣出', 'short-sell': '已賣空' }

function outlook(order: OrderView, { qtyAhead, auction }: QueueOutlook, ending: Ending, px: PriceFormat): string {
  if (!auction) return `${qtyAhead === 0 ? '排在首位' : `前面尚有 ${count(qtyAhead)}`}；${ENDINGS[ending]}。`
  const { name, price, wouldFill, remainder, conversion } = auction
  const left = order.qty - order.filled - wouldFill
  const converted = conversion === null ? '轉為未生效' : conversion && `轉為 ${px(conversion)} 的限價盤`
  const fate = converted || (remainder ? `在${name === 'cas' ? '收市' : '對盤'}時取消` : '轉入持續交易時段')
  if (price === null) return `現時未能對盤；此盤將${fate}。`
  if (wouldFill === 0) return `按 ${px(price)} 對盤不會成交；此盤將${fate}。`
  if (left === 0) return `現時可按 ${px(price)} 全數成交 ${count(wouldFill)}。`
  return `現時可成交 ${count(wouldFill)}；其餘 ${count(left)} 將${fate}。`
}

export const blotter: Catalogue['blotter'] = {
  orders: '買賣盤',
  trades: '成交',
  messages: '訊息',
  noOrders: '尚未有買賣盤。請在「落盤」面板輸入。',
  noTrades: '尚未有成交。',
  noMessages: '交易所尚未發來訊息。拒絕、取消、成交及公告均會在此列出。',
  next: '下一步或原因',
  counterparty: '對手方',
  message: '訊息',
  queued: (position: number): string => `排第 ${count(position)} 位`,
  held: '暫存',
  goesAt: (time: string | null): string =>
    time === null ? '餘下的時段均不接受此盤。' : `尚未進入市場，將於 ${time} 發出。`,
  willBeStopped: (time: string, reason: string): string => `按現時情況，此盤將於 ${time} 被拒絕。${reason}`,
  withdraw: '撤回',
  withdrawOrder: (id: string): string => `撤回 ${id}`,
  amend: '更改',
  cancel: '取消',
  amendOrder: (id: string): string => `更改 ${id}`,
  cancelOrder: (id: string): string => `取消 ${id}`,
  outlook,
  filledAt: (price: string, several: boolean): string => `已按${several ? '平均價' : ''} ${price} 成交。`,
  fill: (side: OrderSide, qty: number, price: Price, px: PriceFormat): string =>
    `${FILLED[side]} ${priced(qty, px(price))}。`,
  about: (order: string | null, code: string | null, sentence: string): string =>
    [[order, code].filter(Boolean).join(' · '), sentence].filter(Boolean).join('：'),
}

export const manualTrade: Catalogue['manualTrade'] = {
  title: '人手交易',
  hint: '申報在對盤系統以外議定的交易。交易計入成交額，但不影響任何價格。',
  counterparty: '經紀',
  counterpartyHint: '對手方',
  needsCounterparty: '請輸入對手方的經紀編號。',
  withBroker: (broker: string): string => `經紀：${broker}`,
  preOpening: '開市前達成',
  report: '申報',
  send: (side: OrderSide, qty: number, price: string): string => `申報：${names.side[side]} ${priced(qty, price)}`,
  reported: (id: string): string => `交易 ${id} 已申報。`,
  reject: '反駁',
  rejectTrade: (id: string): string => `反駁 ${id}`,
  rejected: '已被反駁，不再計算在內。',
  told: (sentence: string): string => `人手交易已申報。${sentence}`,
  wasRejected: '該人手交易已被反駁，不再計算在內。',
}
