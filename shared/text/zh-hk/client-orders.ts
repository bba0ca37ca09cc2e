import type { Session } from '../../market/client-order'
import type { Catalogue } from '../en'
import { count } from '../format/numbers'
import { list } from './grammar'
import * as names from './names'

const AUCTIONS: Readonly<Record<Session, string>> = { open: '開市前競價', day: '', close: '收市競價' }
const TRADING: Readonly<Record<Session, string>> = {
  open: '持續交易的首分鐘（沒有開市前競價）',
  day: '持續交易時段',
  close: '持續交易的最後一分鐘（沒有收市競價）',
}

function orders(amount: number): string {
  return `${count(amount)} 項客戶指示`
}

export const clientOrders: Catalogue['clientOrders'] = {
  title: '客戶指示',
  clientOrder: '客戶指示',
  empty:
    '尚未有客戶指示。請按「新增指示…」、開啟或拖放 CSV 或 xlsx 檔案，或貼上各行。如沒有標題，各欄依次為參考編號、收到時間、帳戶、代號、買賣、數量、限價及執行計劃。',
  fields: {
    reference: '參考編號',
    received: '收到時間',
    account: '帳戶',
    code: '代號',
    side: '買賣',
    qty: '數量',
    price: '限價',
    plan: '執行計劃',
    block: '合併指示',
  },
  moments: {
    'client-order': '輸入、更改或取消了客戶指示。',
    refusal: '公司的檢查拒絕了一項要求。',
    expiry: '一項客戶指示的執行計劃已結束。',
    supervision: '主管處理了帳戶或交易台的事項。',
    other: '交易台記錄了一項要求。',
  },
  atMarket: '市價',
  now: '現在',
  blockOf: (accounts) => `${count(accounts)} 戶合併`,
  working: '掛盤中',
  left: '未發出',
  average: '平均價',
  next: '下一步',
  slippage: { open: '開市基點', close: '收市基點', vwap: 'VWAP 基點' },
  statuses: {
    waiting: '等候中',
    blocked: '受阻',
    working: '執行中',
    cancelling: '取消中',
    filled: '已成交',
    cancelled: '已取消',
    expired: '已失效',
    rejected: '已拒絕',
  },

  plans: {
    byHand: '人手',
    only: { open: '開市', day: '全日', close: '收市' },
    session: { open: '開市', day: '全日', close: '收市' },
    rest: '其餘',
    joiner: '、',
  },
  place: (session, isAuction) => (isAuction ? AUCTIONS : TRADING)[session],
  goesAt: (qty, place, time) => `${time} 把 ${count(qty)} 股發往${place}。`,
  goesNow: (qty, place) => `即時把 ${count(qty)} 股發往${place}。`,
  restGoesAt: (qty, place, time) => `${time} 把${qty > 0 ? ` ${count(qty)} 股連同` : ''}未成交部分發往${place}。`,
  inSlices: '每五分鐘平均分批發出。',
  goesInSlices: (qty) => `${count(qty)} 股每五分鐘平均分批發出。`,
  beyondLimit: (qty) => `${count(qty)} 股的成交價超出此限價，因為在更改限價前已經發出。`,
  shortNeedsLimit: '賣空必須設有限價。',
  workingIn: (qty, place) => `${count(qty)} 股正在${place}掛盤。`,
  workingNow: (qty) => `${count(qty)} 股掛盤中。`,
  nothingByHand: '你人手落盤之前，不會發出任何買賣盤。',
  leftByHand: (qty) => `尚有 ${count(qty)} 股待你人手落盤。`,
  noSession: '正等候開市。',
  waits: (reason) => `正在等候。${reason}`,
  complete: '已全數成交。',
  noMore: '不會再發出買賣盤。',

  chooseOne: '請先選擇一行。按住 Ctrl 點按可選擇多行。',
  oneOnly: '請只選擇一行。',
  otherReasons: '其他原因。',
  noneOpen: '所選的客戶指示均已結束。',
  chosen: (rows) => `已選 ${count(rows)} 項`,
  children: '買賣盤',
  noChildren: '尚未發出。',
  childFilled: (qty) => `已成交 ${count(qty)}`,
  allocation: '分配',
  allocated: (qty, of) => `${count(qty)} / ${count(of)}`,
  hideDetails: '隱藏',

  new: '新增指示…',
  newTitle: '新增客戶指示',
  mend: '更正…',
  mendTitle: (reference) => `更正 ${reference} 並重新發出`,
  planPicker: '常用計劃',
  ownPlan: '自訂',
  blockHint: '合併指示的帳戶可寫成「A1 3000; A2 2000」或「A1 60%; A2 40%」。',
  unfinished: '輸入代號、買賣方向及數量後，即可看到何時發出多少。',
  entered: (reference) => `客戶指示 ${reference} 已獲接受。`,

  amend: '更改…',
  amendTitle: (references) => `更改 ${references.length === 1 ? references.join() : orders(references.length)}？`,
  amendThem: '更改',
  shares: '各帳戶份額',
  unchanged: '不變',
  amendHint: '數量是新的總數，包括已成交部分。如不設限價，請填「市價」。',
  nothingChanged: '尚未作任何更改。',
  amended: (amount) => `已更改 ${orders(amount)}。`,
  cancel: '取消…',
  cancelTitle: (references) => `取消 ${references.length === 1 ? references.join() : orders(references.length)}？`,
  cancelThem: (amount) => `取消 ${orders(amount)}`,
  cancels: (qty) => `這會撤回 ${count(qty)} 股。`,
  cancelled: (amount) => `已取消 ${orders(amount)}。`,
  nothingFilled: '尚未有成交。',
  hasFilled: (qty) => `${count(qty)} 股已成交，不能撤回。`,
  locked: (qty) => `${count(qty)} 股已在市場，此時段不能更改或取消，仍有可能成交。`,
  keepLimit: (qty) => `新限價不適用於已在市場的 ${count(qty)} 股，它們維持發出時的價格。`,
  keepPlan: (qty) => `已在市場的 ${count(qty)} 股只有在未能成交時，才會按新的執行計劃處理。`,
  notAllDone: '部分客戶指示未能處理',
  about: (references, more, reason) =>
    `${list(more > 0 ? [...references, `另外 ${count(more)} 項`] : references)}：${reason}`,

  byHand: '人手落盤',
  byHandTitle: (reference) => `改以人手處理 ${reference}？`,
  byHandLine: '其執行計劃會停止，不再自動發出買賣盤。掛盤中的買賣盤會留在市場。',
  linked: (reference, left, limit) =>
    `${reference}：尚餘 ${count(left)} 股，${limit === null ? '市價' : `限價 ${limit}`}`,
  unlink: '解除連結',
  linkEnded: (reference) => `${reference} 已結束。`,
  cannotHold: '客戶指示的買賣盤不能暫存。請選擇此時段接受的類別，或為指示設定執行計劃。',
  override: '批核放行…',
  agree: '同意發出真實買賣盤…',

  file: '客戶指示檔案',
  taken: (amount) => `已接收（${count(amount)}）`,
  toSend: (rows) => `未發出（${count(rows)}）`,
  send: (amount) => `發出 ${orders(amount)}`,
  sendTitle: (amount) => `發出 ${orders(amount)}？`,
  sideTotal: (side, amount, qty, values) =>
    `${names.side[side]}：${count(amount)} 項，${count(qty)} 股${values.length > 0 ? `，約值 ${list(values)}` : ''}`,
  unvalued: (amount) => `有 ${count(amount)} 項沒有已知價格，總值未有計算在內。`,
  ofThemByHand: (amount) => `其中 ${count(amount)} 項為人手處理，你落盤之前不會發出買賣盤。`,
  leftBehind: (rows) => `另有 ${count(rows)} 行留在此處，待你更正。`,
  sameAsTaken: (reference) => `內容與已接收的 ${reference} 相同，發出後會重複買賣。`,
  farLimit: (percent) => `限價${percent > 0 ? '高' : '低'}於按盤價 ${Math.abs(percent)}%。`,
  limitsLater: '各帳戶的限額會在發出時檢查。',
  sent: (taken, refused) =>
    `${orders(taken)}已獲接受。${refused > 0 ? `另有 ${count(refused)} 項未獲接受，請查看「未發出」。` : ''}`,
  removeEntered: (rows) => `移除已接收的 ${count(rows)} 行`,
  clearTitle: (rows) => `移除未發出的 ${count(rows)} 行？`,
  replaced: (rows) => `已按參考編號取代 ${count(rows)} 行。`,
  unchangedRows: (rows) => `${count(rows)} 行已在列表中，你的更正會保留。`,
  tooMany: (rows, most) => `沒有加入任何一行。加入後會有 ${count(rows)} 行，上限是 ${count(most)} 行。`,

  cancelAll: {
    toHand: (amount) => `${orders(amount)}的執行計劃會停止，改由你人手處理。`,
    carryOn: (amount) => `${orders(amount)}仍然有效，其執行計劃會繼續發出買賣盤。`,
    stayByHand: (amount) => `${orders(amount)}仍然有效，待你人手處理。`,
    also: (amount) => `同時取消 ${orders(amount)}`,
  },
}
