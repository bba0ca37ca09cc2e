import type { LinkError } from '../../protocol/messages'
import type { Catalogue } from '../en'
import { count } from '../format/numbers'

export const room: Catalogue['room'] = {
  title: '課室',
  roles: { instructor: '導師', dealer: '交易員', observer: '觀察員' },
  onlyInstructor: '只有導師可以查看課室。',
  closed: '開放課室後，其他人才可加入。',
  openAt: (origin: string): string => `已於 ${origin} 開放`,
  exposed: '沒有 TLS，此網絡上的任何人都可讀取連結及買賣盤。以 --cert 及 --key 啟動即可防止。',
  host: '開放…',
  hostTitle: '開放此市場',
  hostNow: '開放',
  stopHosting: '停止開放',
  stopLines: ['所有座位都會斷線，其買賣盤則留在市場。'],
  address: '可連線範圍',
  thisComputer: '只限本機',
  network: (address: string): string => `網絡，位址 ${address}`,
  port: '連接埠',
  anyPort: '任何可用的',
  addSeats: '加入座位…',
  addTitle: '加入座位',
  names: '姓名，每行一個',
  badName: '請填寫至少一個姓名，每個最多 40 個字元。',
  role: '角色',
  add: '加入',
  seats: '座位',
  noSeats: '尚未有座位。請為每位學員加入一個，並把連結交給對方。',
  online: '在線',
  offline: '離線',
  refusals: '被拒',
  positions: '持倉',
  copyLink: '複製連結',
  copyLinkOf: (name: string): string => `複製 ${name} 的連結`,
  copyAll: '複製所有連結',
  copied: '已複製。',
  newLink: '新連結',
  newLinkFor: (name: string): string => `為 ${name} 發出新連結`,
  newLinkLines: ['舊連結會即時失效，座位的買賣盤則會保留。'],
  remove: '移除',
  removeSeat: (name: string): string => `移除 ${name}`,
  removeLines: ['連結會即時失效，該座位亦不再列入檢討。其買賣盤則留在市場。'],
  earlierLink: '先前的連結仍然有效。',
  linkOf: (name: string): string => `${name} 的連結`,
  chooseSeat: '選擇一個座位，即可跟進其買賣盤。',
  ordersOf: (name: string): string => `${name} 的買賣盤`,
  noOrders: '尚未有買賣盤。',
  realFeed: '學員只看到真實行情',
  realFeedHint: '學員會看到各價位的總數及經紀排位，但看不到其他買賣盤的數量或時間。',
  withheld: '真實行情不會顯示此項。',
  queued: '輪候中。',
  headline: '向所有座位發布的消息',
  broadcast: '發布',
  news: '新聞',
  dismiss: '關閉',
  inject: '加插…',
  injectTitle: (code: string): string => `在 ${code} 加插事件`,
  injectNow: '加插',
  event: '事件',
  events: {
    'large-order': '大額買賣盤',
    shock: '價格急變',
    suspend: '停牌',
    resume: '復牌',
    raised: '發出八號颱風信號',
    lowered: '取消八號颱風信號',
  },
  atMarket: '按市價',
  percent: '百分比，例如 -8',
  badPercent: (most: number): string => `請填寫 -${most} 至 ${most} 之間、不等於 0 的百分比。`,
  shockHint: '一位模擬客戶會在價格限制及市調機制容許的範圍內，買賣至該價位。',
  weatherIgnored: '此日期的市場在惡劣天氣下維持交易，因此只會顯示信號。',
  saveLesson: '儲存為課程',
}

export const link: Catalogue['link'] = {
  error(error: LinkError): string {
    switch (error.cause) {
      case 'dropped':
        return '與市場的連線已中斷。'
      case 'silent':
        return '主機沒有回應。'
      case 'working':
        return '主機仍在處理你的要求。'
      case 'gap':
        return '遺失了主機的一則訊息。'
      case 'refused':
        return '主機不接受此連結，它可能已被更換。'
      case 'removed':
        return '導師已收回此連結。'
      case 'displaced':
        return '此座位已在太多其他視窗開啟。'
      case 'sealed':
        return '系統未能解鎖已儲存的連結。'
      case 'version':
        return `主機使用第 ${error.version} 版協議。兩端請使用同一版本的 Uncross。`
      case 'unreachable':
        return `無法連接主機（${error.systemCode}）。`
      case 'untrusted':
        return `主機的憑證不受信任（${error.systemCode}）。`
    }
  },
  stale: '畫面資料並非最新，亦無法發出買賣盤。',
  retrying: '正在重試…',
  unknown: '狀態不明',
  unknownStory: '傳送途中連線中斷。主機稍後會說明是否已收到。',
  unknownCount: (requests: number): string => `有 ${count(requests)} 項要求在主機回覆前狀態不明。`,
  title: '連接至市場',
  address: '連結',
  addressHint: '請貼上導師或 uncross serve 給你的完整連結。',
  badLink: '這不是完整的連結。連結須包括位址、連接埠及密鑰。',
  unencrypted: '此連結沒有 TLS，網絡上的任何人都可讀取連結及你的買賣盤。',
  save: '記住此連結',
  cannotSave: '本機沒有鑰匙圈，因此不會記住連結。',
  connect: '連接',
  connectTo: (host: string): string => `連接至 ${host}`,
  forget: '刪除',
  forgetOne: (host: string): string => `刪除 ${host}`,
  connected: (host: string): string => `已連接至 ${host}`,
  disconnect: '中斷連線',
}

export const lessons: Catalogue['lessons'] = {
  title: '課程',
  lesson: '課程',
  begin: '開始',
  start: '開始',
  startOne: (title: string): string => `開始：${title}`,
  briefing: '簡介',
  instruction: '客戶指示',
  endsAt: (time: string): string => `課程於 ${time} 結束。`,
  paceHint: '按「下一時段」可略過等候，遇有消息或冷靜期便會停下。',
  instructorStarts: '時鐘由導師控制。',
  debrief: '檢討',
  soFar: '課程尚未結束，以下評分只計算至今的情況。',
  you: '你',
  results: '成績',
  score: '得分',
  scored: (score: number): string => (score === 100 ? '合格：100%' : `未合格：${score}%`),
  check: '考核',
  passed: '合格',
  failed: '不合格',
  found: '實際',
  actions: {
    entered: '已輸入',
    amended: '更改至',
    cancelled: '已取消',
    activated: '已啟動',
    reported: '已申報',
    filled: '已成交',
    resting: '輪候中',
    refused: '被拒次數',
  },
  shortfall: (action: string, found: number, least: number, most: number | null): string =>
    found === 0 && least === 1
      ? '沒有完成。'
      : `${action}：${count(found)}；${found < least ? `最少須有 ${count(least)}` : `最多容許 ${count(most ?? 0)}`}。`,
  fills: '成交與競價價格的比較',
  noFills: '沒有成交。',
  auction: '競價價格',
  gain: '勝於競價（HK$）',
  mistakes: '錯誤',
  objections: '被市場拒絕或取消',
  noMistakes: '沒有。',
  show: '查看',
  showAt: (time: string): string => `在重播中查看 ${time}`,
  exportResults: '匯出成績',
  again: '再做一次',
  bySolution: '按示範答案執行',
  soundness: (solved: number, idle: number): string => `示範答案得 ${solved}%，甚麼都不做得 ${idle}%。`,
  noSolution: (idle: number): string => `沒有示範答案可供測試。甚麼都不做得 ${idle}%。`,
  writeBriefing: '請在此寫下學員事前須知的內容。',
  writeDebrief: '請在此寫下學員應學到的要點。',
  savedComment: '由一次實際操作儲存。請修改文字及考核，再以此指令試行：uncross check-lesson FILE',
}

export const start: Catalogue['start'] = {
  button: '主頁',
  title: '你想做甚麼？',
  deal: '交易',
  dealHint: '按任何日期的規則，在模擬市場輸入買賣盤。',
  thisMorning: '留在此市場',
  train: '培訓',
  trainHint: '自行修讀課程，或主持一個課室。',
  investigate: '調查',
  investigateHint: '以市場價格核對客戶的買賣盤，或重播交易日。',
  showAtLaunch: '啟動時顯示此畫面',
}
