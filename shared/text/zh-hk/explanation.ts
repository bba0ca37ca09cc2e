import type { Command } from '../../market/commands'
import type { OrderType } from '../../market/order'
import { formatTime, type Time } from '../../market/time'
import type { AuctionShare, Explanation, Miss, Remedies } from '../../protocol/explanation'
import type { PriceFormat } from '../../rules/reference-data'
import type { Catalogue } from '../en'
import { count } from '../format/numbers'
import type { Wording } from '../format/wording'
import { orderCount } from './grammar'
import * as names from './names'
import { record } from './record'

function outOfReach({ side, limit }: Miss, px: PriceFormat): string {
  return `此盤${side === 'buy' ? '最高只願以' : '最低只願以'} ${limit && px(limit)} 成交。`
}

function aheadSummary({ ahead: { orders, qty, identifying } }: Miss, forClient: boolean): string {
  return forClient && identifying ? orderCount(orders) : `${orderCount(orders)}（共 ${count(qty)}）`
}

function missInTrading(miss: Miss, px: PriceFormat, { forClient, simulated }: Wording): string[] {
  if (miss.price === null) return [simulated ? '輪候期間，重播的買賣盤之間沒有成交。' : '輪候期間沒有任何成交。']
  const [price, trade] = [px(miss.price), simulated ? '模擬成交' : '成交']
  if (!miss.reached) return [`輪候期間最接近的${trade}價是 ${price}。`, outOfReach(miss, px)]
  return [
    forClient
      ? `輪候期間曾有 ${price} 的${trade}。`
      : `輪候期間最後一宗 ${price} 的${trade}在 ${formatTime(miss.at)}。`,
    miss.ahead.qty === 0 ? '其後此盤排在首位。' : `其後仍有 ${aheadSummary(miss, forClient)}排在前面。`,
  ]
}

function missInAuction(miss: Miss & AuctionShare, px: PriceFormat, { forClient, simulated }: Wording): string[] {
  const auction = simulated ? '模擬競價' : '競價'
  if (miss.price === null) return [`${auction}未能定出價格，因此沒有對盤。`]
  const price = px(miss.price)
  if (miss.matched === 0) return [`${auction}沒有任何成交：買賣雙方未能在 ${price} 配對。`]
  const matched = `${auction}以 ${price} ${forClient && miss.identifying ? '對盤' : `配對了 ${count(miss.matched)}`}。`
  if (!miss.reached) return [matched, outOfReach(miss, px)]
  const left = `此盤的 ${count(miss.wanted)} ${miss.got === 0 ? '全數未能成交' : `只成交了 ${count(miss.got)}`}`
  return [
    matched,
    miss.ahead.qty === 0
      ? `此盤排在首位，但該價格的${miss.side === 'buy' ? '賣盤' : '買盤'}不足，${left}。`
      : `此盤的價格符合，但有 ${aheadSummary(miss, forClient)}排在前面，因此${left}。`,
  ]
}

function miss(miss: Miss, px: PriceFormat, wording: Wording): string[] {
  if (miss.in === 'arrival') return []
  return miss.in === 'continuous' ? missInTrading(miss, px, wording) : missInAuction(miss, px, wording)
}

function remedies({ of, price, before, beforePhase, from }: Remedies, px: PriceFormat, wording: Wording): string[] {
  const filled = `${wording.simulated ? '在模擬中' : ''}便可全數成交。`
  const sooner = (time: Time): string => (wording.forClient && !beforePhase ? '較早' : `在 ${formatTime(time)} 之前`)
  const found = [
    price &&
      `${of === 'order' ? '如出價' : '如更改時出價'} ${px(price.price)}，即${price.spreads > 0 ? '高' : '低'} ${count(Math.abs(price.spreads))} 個價位，${filled}`,
    before !== null && `如${sooner(before)}${of === 'order' ? '開始輪候' : '作出更改'}，${filled}`,
    from !== null && `如等到 ${formatTime(from)} 才輸入，${filled}`,
  ].filter((sentence) => typeof sentence === 'string')
  return found.length > 0 ? found : ['未找到單憑更改價格或時間便可在該階段全數成交的方法。']
}

export const explanation: Catalogue['explanation'] = {
  title: (id: string, instrument: string, date: string): string => `買賣盤 ${id}，${instrument}，${date}`,
  whatIfTitle: (title: string): string => `假設情況：${title}`,
  instruction: (order: string, type: OrderType, amendment: string): string =>
    `原盤：${order}，${names.orderType[type]}。${amendment}`,
  lastAmended: (qty: number, price: string | null): string =>
    `更改後：${count(qty)}${price === null ? '' : ` @ ${price}`}。`,
  outcome: ({ status, filled, qty, expired }: Explanation['outcome'], until: Time): string =>
    status === 'filled'
      ? '已全數成交。'
      : `${status === 'open' || status === 'inactive' ? `截至 ${formatTime(until)}：` : ''}${expired ? '已於全日交易結束時取消' : names.status[status]}；總數 ${count(qty)}，已成交 ${count(filled)}。`,
  filledLater: '最終全數成交，但未能在第一個機會成交。',
  caveats: {
    'what-if': '這是假設情況，並未實際發生。',
    'drawn-instant': '競價的隨機時刻由模擬抽出，交易所的實際時刻可能不同。',
  },
  underOtherRules: (date: string): string => `這是按 ${date}的規則所作的假設情況，並未實際發生。`,
  drawn: (times: readonly string[]): string =>
    `競價的隨機時刻 ${times.join('、')} 由模擬抽出，交易所的實際時刻可能不同。`,
  record,
  story: '經過',
  accepted: '已獲接受。',
  activated: '已啟動。',
  amended: (qty: number, price: string | null, keptPlace: boolean): string =>
    `已改為 ${count(qty)}${price === null ? '' : ` @ ${price}`}，${keptPlace ? '輪候次序不變' : '須重新排隊'}。`,
  refused: (action: Command['do'], reason: string): string => `${names.action[action]}被拒絕。${reason}`,
  notAllAtOnce: '此盤屬「全數或取消」，但未能即時全數成交。',
  heading: ({ in: where, at }: Miss): string =>
    where === 'arrival'
      ? '怎樣才可成交'
      : `為何在${where === 'continuous' ? '持續交易時段' : `${names.auction[where]}（${formatTime(at)}）`}未能全數成交`,
  miss,
  remedies,
  ordersAhead: (shown: number, all: number): string =>
    shown < all ? `緊接排在前面的 ${orderCount(shown)}：` : '排在前面的買賣盤：',
  whyAhead: '原因',
  priority: { 'at-auction': '競價盤優先', 'better-price': '價格較優', earlier: '同價，時間較早' },
  replayed: '以上各項假設均已重演當日交易核實，其他買賣盤維持不變。',
  unproved: '這個版本重演當日交易的結果與紀錄不同，因此無法核實任何假設。',
  aheadOfIt: '排在前面',
  linesLeftOut: (lines: number): string => `另有 ${count(lines)} 項成交、更改或拒絕`,
  smallPrint:
    '本報告不載其他客戶的身份、時間或數量。本報告由 Uncross 按交易所公布的規則，以所獲提供的買賣盤模擬編製，並非成交單據，亦非香港交易所的聲明。',
  reproduction: (id: string): string => `重現買賣盤 ${id}`,
  minimal: '刪去其他任何一個買賣盤，此盤的結果或原因都會改變。',
  nearlyMinimal: '當日買賣盤太多，未能逐一嘗試：其中部分或非必要。',
}
