import type { Catalogue } from '../catalogue'

export const commands: Catalogue['commands'] = {
  buy: '買入',
  sell: '賣出',
  'short-sell': '賣空',
  'order-type': '切換買賣盤類別',
  instrument: '選擇產品',
  amend: '更改目前的買賣盤',
  cancel: '取消目前的買賣盤',
  'cancel-all': '取消所有買賣盤…',
  'newer-order': '移至較新的買賣盤',
  'older-order': '移至較舊的買賣盤',
  pause: '暫停或繼續',
  'next-phase': '下一時段',
  restart: '重新開始',
  'new-simulation': '新增模擬…',
  open: '開啟情景…',
  palette: '指令面板…',
  panels: '開啟面板…',
  'reset-layout': '重設版面',
  'second-window': '開啟第二個視窗',
  settings: '設定…',
  keys: '快捷鍵…',
}

export const palette: Catalogue['palette'] = {
  title: '指令',
  prompt: '輸入指令、面板、代號或名稱',
  nothing: '沒有相符的項目。',
  show: (title: string): string => `面板：${title}`,
  pin: (title: string, code: string): string => `面板：${title}，固定顯示 ${code}`,
  workspace: (name: string): string => `工作區：${name}`,
  speed: (speed: number): string => `速度：${speed}×`,
}

export const keys: Catalogue['keys'] = {
  title: '快捷鍵',
  hint: '選擇按鍵即可更改。「目前的買賣盤」指「買賣盤」面板中標示的一個。',
  change: (command: string, key: string): string => `${command}：${key}`,
  none: '無',
  press: '請按鍵…',
  reserved: (key: string): string => `${key} 須留作輸入文字或移動之用。請用功能鍵，或同時按住 Ctrl 或 Alt。`,
  taken: (key: string, command: string): string => `${key} 原屬「${command}」，該指令現已沒有快捷鍵。`,
  reset: '還原預設快捷鍵',
  fixed: [
    ['字母、數字', '在輸入框以外：開始輸入代號或名稱'],
    ['↑ ↓', '價格：增減一個價位。數量：增減一手'],
    ['5k、5 手', '數量：以千或以手為單位'],
    ['Enter', '發出買賣盤'],
    ['Escape', '清除落盤內容，或關閉對話框'],
  ],
}

export const settings: Catalogue['settings'] = {
  title: '設定',
  language: '語言',
  theme: '主題',
  themes: { dark: '深色', light: '淺色' },
  rising: '升市顏色',
  risings: { green: '綠色', red: '紅色' },
  orderLimit: '每盤限額（HK$）',
  positionLimit: '持倉限額（HK$）',
  noLimit: '不設限額',
  limitsHint: '持倉按每個帳戶、每項產品計算，並計入未完成的買賣盤。減倉的買賣盤不受此限。',
  badLimit: (typed: string): string => `限額須為整數金額，例如 500,000 或 2m，不能是「${typed}」。`,
  warning: '截止取消前提示',
  warningLead: (seconds: number): string => (seconds === 0 ? '不提示' : `${seconds} 秒前`),
  sound: '提示音',
  sounds: { on: '開', off: '關' },
  save: '儲存',
}

export const menu: Catalogue['menu'] = {
  file: '檔案(&F)',
  edit: '編輯(&E)',
  order: '買賣盤(&O)',
  simulation: '模擬(&S)',
  view: '檢視(&V)',
  help: '說明(&H)',
  recent: '最近開啟',
  forgetRecent: '清除清單',
  about: '關於 Uncross',
  disclaimer: '與香港交易所並無關連，亦未經其認證。以 MIT 條款授權。圖表由 TradingView Lightweight Charts™ 提供。',
  roles: {
    quit: '退出',
    undo: '復原',
    cut: '剪下',
    copy: '複製',
    paste: '貼上',
    selectAll: '全選',
    togglefullscreen: '全螢幕',
  },
}
