import type { DeskRefusalFacts } from '../../market/desk-refusal'
import { formatMinute } from '../../market/time'
import { money } from '../en/desk-refusals'
import { count } from '../format/numbers'
import type { Sentences } from '../format/sentences'

export { money }

export const deskRefusals: Sentences<DeskRefusalFacts> = {
  credit: ({ account, currency, value, limit, price, qty }, px) =>
    `${account} 的購買力尚餘 ${money(limit, currency)}，而此盤需要 ${money(value, currency)}（數量 ${count(qty)}，價格 ${px(price)}）。`,
  holdings: ({ account, qty, available, held, used }) =>
    `${account} 只可賣出 ${count(available)}，不足 ${count(qty)}。其持倉為 ${count(held)}${used > 0 ? `，當中 ${count(used)} 已賣出或正在掛盤` : ''}。`,
  borrow: ({ account, qty, available, borrowed, used }) =>
    `${account} 只可賣空 ${count(available)}，不足 ${count(qty)}。其借貨為 ${count(borrowed)}${used > 0 ? `，當中 ${count(used)} 已賣出或正在掛盤` : ''}。`,
  'account-order-limit': ({ account, currency, value, limit, price, qty }, px) =>
    `${account} 的每盤限額為 ${money(limit, currency)}，而此盤金額為 ${money(value, currency)}（數量 ${count(qty)}，價格 ${px(price)}）。`,
  'account-position-limit': ({ account, currency, value, limit, price, qty }, px) =>
    `${account} 的持倉限額為 ${money(limit, currency)}。連同未完成的買賣盤，其持倉可達 ${money(value, currency)}（數量 ${count(qty)}，平均價 ${px(price)}）。`,
  restricted: ({ account, code }) => `${code} 在${account === null ? '' : ` ${account} 的`}限制名單上。`,
  'unknown-account': ({ account }) => `沒有 ${account} 這個帳戶。主管可在「帳戶」中加入。`,
  'dealing-stopped': ({ by, reason }) => `${by} 已停止交易：${reason}`,
  'day-closed': () => '今日已經完成日結。主管可以重新開啟。',
  'orders-working': ({ orders }) => `尚有 ${count(orders)} 個買賣盤可能成交，不能日結。`,
  'not-overridable': () => '該次拒絕已不能批核放行。請重新落盤。',
  'duplicate-reference': ({ reference }) => `今日已有客戶指示 ${reference}。`,
  'unknown-reference': ({ reference }) => `沒有客戶指示 ${reference}。`,
  'client-future': () => '客戶指示不適用於期貨。請使用落盤視窗。',
  'plan-too-late': ({ endsAt }) => `已趕不及執行此計劃：其最後一個時段已於 ${formatMinute(endsAt)} 結束。`,
  'shares-differ': ({ qty, shared }) => `各帳戶的數量合計為 ${count(shared)}，不等於 ${count(qty)}。`,
  'block-accounts-fixed': () => '修改指示時不能更改其所屬帳戶。',
  'below-committed': ({ qty, filled, locked }) =>
    `不能減至 ${count(qty)}：已成交 ${count(filled)}${locked > 0 ? `，另有 ${count(locked)} 在此時段不能取消` : ''}。`,
  'beyond-client-limit': ({ reference, limit }, px) => `客戶就 ${reference} 所定的限價為 ${px(limit)}。`,
  'exceeds-client-order': ({ reference, qty, left }) => `${reference} 尚餘 ${count(left)} 未送出，不足 ${count(qty)}。`,
  'differs-from-client-order': ({ reference }) => `產品、買賣方向或帳戶與 ${reference} 不符。`,
  'worked-by-plan': ({ reference }) => `${reference} 正按計劃執行。請先把計劃改為「人手」。`,
  'child-refused': ({ times }) => `市場已拒絕其 ${count(times)} 個買賣盤，此時段不會再送出。修改指示後會再嘗試。`,
  'nothing-to-trade-with': () => '對手一方沒有掛盤。',
  'link-not-ready': ({ why }) =>
    ({
      'gateway-down': '落盤網關尚未登入。',
      'feed-stale': '市場數據已過時。',
      'live-unconfirmed': '你尚未同意經此真實連線落盤。',
      'needs-bcan': '網關需要此帳戶的券商客戶編碼（BCAN）。主管可在「帳戶」中加入。',
      other: '未能記錄或送出買賣盤。',
    })[why],
}
