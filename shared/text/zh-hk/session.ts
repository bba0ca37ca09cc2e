import type { Phase } from '../../market/phase'
import type { Catalogue } from '../en'
import { orderCount } from './grammar'
import * as names from './names'

export const session: Catalogue['session'] = {
  title: '時段狀態',
  dateLine: (date: string): string => `${date} · HKT`,
  endsIn: (phase: Phase): string => `距${names.phase[phase]}結束`,
  endsWithin: (phase: Phase): string => `距${names.phase[phase]}結束最多`,
  startsIn: (phase: Phase): string => `距${names.phase[phase]}開始`,
  lastPhase: '今日再無其他時段',
  halted: '此產品的狀態',
  called: '已收回',
  noSession: '因天氣延遲開市',
  phases: '今日各時段',
  by: (latest: string): string => `最遲 ${latest}`,
  allowedNow: '現時可以',
  enter: '輸入',
  atAuctionOnly: '只限競價盤',
  amend: '更改',
  cancel: '取消',
  allowed: '允許',
  notAllowed: '不允許',
}

export const simulation: Catalogue['simulation'] = {
  controls: '模擬',
  pause: '暫停',
  resume: '繼續',
  paused: '已暫停',
  speed: '速度',
  times: (speed: number): string => `${speed}×`,
  nextPhase: '下一時段',
  ended: '模擬交易日已結束。',
  restart: '重新開始',
  restartTitle: '重新開始此市場？',
  discards: (orders: number): string => `目前的市場連同你的 ${orderCount(orders)}將會結束，日誌則會保留。`,
  discardsRoom: (desks: number): string => `目前的市場連同 ${desks} 位學員的買賣盤將會結束，日誌則會保留。`,
  newShort: '新增…',
  newTitle: '新增模擬',
  newHint: '規則按日期而定。日期及種子相同，便會重現同一個市場。',
  date: '交易日期',
  seed: '種子',
  startAt: '開始時間',
  fromTheStart: '開市前',
  timetable: '時間表',
  byDate: '按當日安排',
  start: '開始',
  open: '開啟…',
  openTitle: '開啟此情景？',
  openConfirm: '開啟',
  anyFile: '情景、日誌或買賣盤紀錄',
  openFiles: '開啟檔案',
  saveFile: '儲存檔案',
  saved: (name: string): string => `已儲存 ${name}。`,
  cannotSave: '檔案未能儲存',
  notSaved: (name: string): string =>
    `無法寫入 ${name}。資料夾可能是唯讀的、磁碟已滿，或檔案正由其他程式使用。請另選位置。`,
  cannotOpen: '未能開啟檔案',
  oneAtATime: '請每次開啟一個檔案，或一份買賣盤紀錄連同其情景。',
  untouched: '目前的市場不受影響。',
  back: '返回',
  close: '關閉',
}

export const shell: Catalogue['shell'] = {
  simulated: '模擬交易',
  andMore: (more: number): string => `「訊息」內另有 ${more} 則`,
  simulatedHint: '在此輸入的買賣盤不會送往任何交易所。',
  seed: (seed: number): string => `種子 ${seed}`,
  broker: (broker: string): string => `經紀 ${broker}`,
  charts: 'TradingView 圖表',
  connecting: '正在連接市場…',
  stopped: (detail: string): string => `市場因錯誤而停止，無法發出買賣盤：${detail}`,
  notSent: '尚未連接市場。',
  unanswered: '市場回覆之前連線已中斷。重新發出前，請先查看「買賣盤」面板。',
  invalid: (detail: string): string => `市場無法理解此要求：${detail}`,
}

export const workspace: Catalogue['workspace'] = {
  title: '工作區',
  names: { dealer: '交易員', futures: '期貨', trainer: '培訓', support: '支援', room: '課室' },
  close: (title: string): string => `關閉${title}`,
  panels: '面板',
  empty: '所有面板均已關閉。請按下方的「面板」開啟。',
  failed: '此面板發生故障，市場及你的買賣盤不受影響。請關閉後重新開啟。',
  notListed: (code: string): string => `此市場沒有 ${code}。`,
}
