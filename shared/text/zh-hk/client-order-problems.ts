import type { PlanProblem } from '../../market/order-plan'
import type { ClientOrderProblemFacts } from '../../protocol/client-order-problem'
import type { Sentences } from '../format/sentences'

const PLANS: Readonly<Record<PlanProblem, string>> = {
  unreadable: '無法辨認。請寫開市、全日、收市、MOC、LOO、人手，或「30% 開市，其餘收市」等分段方式。',
  'needs-price': '需要限價。',
  'needs-no-price': '以市價執行，但此指示設有限價。請刪除限價，或更改計劃。',
  'out-of-order': '須按開市、全日、收市的次序排列，每個時段只可出現一次。',
  'wrong-total': '的總和與指示數量不符。',
}

export const clientOrderProblems: Sentences<ClientOrderProblemFacts> = {
  'bad-plan': ({ plan, why }) => `執行計劃「${plan}」${PLANS[why]}`,
  'received-other-day': ({ written, date }) =>
    `此指示於 ${written} 收到，但交易日期是 ${date}。如要在此交易日執行，請只填寫時間。`,
  'bad-shares': ({ value }) => `合併指示的帳戶應寫成「A1 3000; A2 2000」或「A1 60%; A2 40%」，而非「${value}」。`,
  'shares-not-100': ({ percent }) => `各帳戶的份額合共 ${percent}%，而非 100%。`,
  'repeated-reference': ({ reference, line }) => `第 ${line} 行已使用參考編號 ${reference}。`,
  'block-differs': ({ block, line }) =>
    `合併指示 ${block} 每一行的代號、買賣方向、限價及執行計劃，須與第 ${line} 行相同。`,
  'block-incomplete': ({ block, line }) => `合併指示 ${block} 須待第 ${line} 行更正後才可發送。`,
  'block-needs-account': () => '合併指示的每一行須填寫一個客戶帳戶。',
  'block-too-large': ({ most }) => `一項合併指示最多可有 ${most} 個帳戶。`,
  'type-disagrees': ({ type }) => `買賣盤類別「${type}」與此行的限價或執行計劃不符。`,
  'unsupported-type': ({ type }) => `客戶指示不可使用「${type}」類別。請使用市價、限價、MOO、MOC、LOO 或 LOC。`,
}
