import type { RefusalFacts } from '../../market/refusal'
import type { Catalogue } from '../catalogue'
import { printable } from '../sentences'

/** What a gateway said, after what it did. */
export function gatewaySaid(did: string, { reason, words }: RefusalFacts['gateway']): string {
  return `${did}${reason === null ? '' : `（${printable(reason)}）`}${words === null ? '。' : `：${printable(words)}`}`
}

export const wire: Catalogue['wire'] = {
  title: '接駁 OMD-C 及 FIX',
  hint: '接駁檔案載有行情及網關的位址。如要演習，可用 uncross serve 的 --write-link 寫出一個。',
  choose: '選擇接駁檔案…',
  fileName: '接駁檔案',
  noFile: '請先選擇接駁檔案。',
  password: 'FIX 密碼',
  passwordHint: '如檔案內沒有',
  attach: '接駁',
  detach: '中斷',
  detachTitle: '中斷與市場的接駁？',
  detachLines: (orders) => [
    orders === 0
      ? '行情會停止；如有 FIX 連線，亦會登出。'
      : `FIX 連線會登出。你的 ${orders} 個未完成買賣盤不會被取消，仍有可能成交。`,
  ],
  attached: '已接駁的市場',
  live: '實盤 LIVE',
  liveHint: '這不是模擬器，買賣盤是真實的。',
  simulator: '模擬器',
  simulatorHint: '對方是 Uncross 的模擬器，買賣盤不會送往任何交易所。',
  capture: '封包紀錄',
  captureHint: '這是錄下的行情，不能發出任何指示。',
  liveTitle: '發出真實買賣盤？',
  liveLines: (link, broker) => [
    `${link} 接駁的不是模擬器。以經紀 ${broker} 的名義發出的買賣盤可能真正成交，在競價時段內更可能無法取消。`,
    '在這次接駁期間不會再詢問。',
  ],
  sendLive: '發出真實買賣盤',
  awaiting: (link) => `正等候 ${link} 的行情提供證券資料`,
  awaitingHint: '中途加入的終端須等候一輪完整的快照。如所有線路一直沒有訊號，請檢查位址及網絡介面。',
  feedStale: '行情沒有訊號或正在復原，價格可能已過時。現時只可取消買賣盤。',
  gatewayDown: (why) =>
    `FIX 連線已中斷${why ? `（${printable(why)}）` : ''}。現時不能發出任何指示，成交紀錄亦可能不全。`,
  unavailable: '未提供',
  unavailableHint: '行情沒有提供這項資料。',
  noPhase: '交易時段',
  undefinedSecurity: '行情沒有提供此證券的資料，其名稱、每手股數及標記不詳。',
  partialDepth: '排盤不完整',
  unknownDepth: '部分行情已遺失，這一方的排盤要到下一輪快照才能確定。',
  noOrders: '行情不載任何人的買賣盤。如要調查，請開啟其 FIX 紀錄。',
  brokersOnly: '行情只列出最佳價位的經紀，不提供個別買賣盤的數量及時間',
  noSnapshots: '行情不提供五次按盤價的紀錄。',
  awaited: { new: '已發出', amend: '更改中', cancel: '取消中' },
  awaitedStory: '網關尚未回覆，請勿重複發出。',
  tradeCancelled: (qty, price) => `你以 ${price} 成交的 ${qty} 股已被取消。`,
  unaccounted: (seq) => `第 ${seq} 則 FIX 訊息無法讀取，或與已回報的成交不符。請向經紀核對此盤。`,
  sameAsUnanswered: (id) => `已作為買賣盤 ${id} 發出，網關尚未回覆。再發出便是另一個盤。`,
  health: '連線狀況',
  noLinks: '沒有接駁任何 OMD-C 或 FIX 連線。',
  part: '連線',
  name: '名稱',
  next: '下一序號（收／發）',
  traffic: '流量',
  troubles: '異常',
  parts: { channel: 'OMD-C 頻道', line: 'OMD-C 線路', refresh: '快照', retransmission: '重傳', fix: 'FIX' },
  states: {
    up: '正常',
    silent: '沒有訊號',
    recovering: '復原中',
    incomplete: '不完整',
    connecting: '連接中',
    down: '已中斷',
    idle: '候命',
  },
  counts: {
    packets: '封包',
    messages: '訊息',
    sent: '已發出',
    received: '已收到',
    repeated: '重複',
    outOfOrder: '次序錯亂',
    gaps: '缺口',
    retransmitted: '已重傳',
    resent: '已重發',
    refreshes: '快照',
    unknown: '類型不明',
    lost: '遺失',
    truncated: '被截斷',
    oversized: '過大',
    inconsistent: '前後矛盾',
    garbled: '校驗碼或長度有誤',
    rejected: '被拒絕',
  },
}
