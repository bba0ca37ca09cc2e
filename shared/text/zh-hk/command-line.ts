import type { Catalogue } from '../en'
import { harmless } from '../format/sentences'

export const about: string = `Uncross：香港交易所競價交易的終端及模擬器。`

export const summaries: Catalogue['commandLine']['summaries'] = {
  run: '執行情景、日誌或封包紀錄，並列出結果',
  explain: '說明某個買賣盤的經過及原因',
  review: '以市場公布的價格核對經紀的買賣盤紀錄',
  serve: '主持一個市場，供瀏覽器及其他終端連接',
  lessons: '列出內置課程',
  'check-lesson': '檢查課程是否可以合格，亦可以不合格',
  schema: '輸出情景檔案的 JSON Schema',
  settle: '計算期貨的最後結算價',
}

export const more: string = `FILE 可以是內置課程，例如 uncross serve lesson:1。
每個指令都接受 --help 及 --version。`

export const usage: Catalogue['commandLine']['usage'] = {
  run: `uncross run FILE [--orders FILE] [--securities FILE] [--until TIME] [--json] [--journal FILE]
                 [--accounts FILE] [--holdings FILE] [--client-orders FILE]
                 [--back-office FILE] [--audit FILE] [--contract-notes FOLDER]
                 [--export-orders FILE] [--export-trades FILE] [--omd FILE] [--lang en|zh-HK|zh-CN]
    執行情景、日誌或 OMD-C 封包紀錄（pcap、pcapng），並列出市場狀況。
    --orders       加入 CSV、TSV、xlsx 或 FIX 紀錄中的買賣盤
    --securities   加入香港交易所證券名單中的證券
    --accounts, --holdings   按這些帳戶及其持倉檢查買賣盤
    --client-orders   按執行計劃處理此試算表內的客戶指示
    --until TIME   執行至此香港時間為止，包括該時刻（預設：全日結束）
    --json         輸出 JSON 供程式讀取，而非表格
    --journal      把當日交易寫入此新日誌
    --export-orders, --export-trades   把買賣盤或成交寫入 .xlsx 或 .csv 檔案
    --back-office  把交易部的成交、分配及費用寫入 .xlsx 或 .csv 檔案
    --audit        把交易部的審計記錄寫入 .xlsx 或 .csv 檔案
    --contract-notes   把每位客戶的成交單據寫入此資料夾
    --omd FILE     把當日的 OMD-C 行情寫入此 pcap 檔案`,

  explain: `uncross explain FILE ORDER_ID [--orders FILE] [--securities FILE] [--lang en|zh-HK|zh-CN]
                              [--report FILE] [--reproduce FILE]
    說明情景或日誌中某個買賣盤的經過及原因，以及怎樣才可成交。
    --report       寫出一頁 HTML 報告，不載其他客戶的身份
    --reproduce    寫出以最少買賣盤重現同一結果的情景`,

  review: `uncross review LOG --prices FILE… [--date DATE] [--securities FILE] [--order ID] [--json]
                   [--report FILE] [--export FILE] [--skip-bad-rows] [--lang en|zh-HK|zh-CN]
    核對經紀紀錄中每個買賣盤的結果是否與市場相符。不作任何模擬。
    --prices       逐筆成交、分鐘價格、每日價格或 OMD-C 封包紀錄，可列出多個檔案
    --date DATE    只核對此日，或為沒有日期的紀錄提供日期
    --securities   從香港交易所證券名單取得類別及每手股數
    --order ID     詳細說明此買賣盤
    --json         輸出 JSON 供程式讀取，而非表格
    --report       為客戶寫出該買賣盤的 HTML 報告
    --export       把每個買賣盤的結論寫入 .xlsx 或 .csv 檔案
    --skip-bad-rows   略去紀錄中無法讀取的行，並列出數目`,

  serve: `uncross serve [FILE] [--port N] [--date DATE] [--seed N] [--start TIME] [--journal FILE]
              [--accounts FILE] [--holdings FILE]
              [--dealers N] [--observers N] [--real-feed] [--host HOST] [--cert FILE --key FILE]
              [--fix PORT [--fix-…]] [--omd HOST:PORT [--omd-…]] [--write-link FILE] [--attach FILE]
    主持一個市場。輸出的第一行是導師的連結，其後每行是一個座位的連結。
    --port N       使用此連接埠（預設：任何可用的連接埠）
    --date DATE    以此日期交易，而非情景的日期或最近的交易日
    --seed N       以此種子產生模擬交易者及隨機時刻
    --start TIME   終端由此香港時間開始
    --journal      把市場寫入此日誌；如已存在，則接續該日誌
    --dealers N, --observers N   設立此數目的交易員或觀察員座位
    --accounts, --holdings   按這些帳戶及其持倉檢查買賣盤
    --real-feed    只向這些座位顯示真實行情所載的資料
    --host HOST    在此位址接受連線，而非只限 127.0.0.1
    --cert, --key  以此憑證及私鑰啟用 TLS
    --fix PORT     接受 OCG-C 格式或 FIX 4.4 的連線
    --fix-sessions FILE   可登入的連線（預設：一條連線，並列出其密碼）
    --omd HOST:PORT       向此 UDP 位址發布 OMD-C 行情；--omd-b HOST:PORT 加設線路 B
    --omd-refresh HOST:PORT, --omd-retransmission PORT   （預設：下一個連接埠，及同一連接埠的 TCP）
    --write-link FILE     寫出讓終端接駁此主機的接駁檔案
    --attach FILE  作為終端，接駁此檔案所載的行情及網關`,

  lessons: `uncross lessons [--lang en|zh-HK|zh-CN]
    列出內置課程。每個名稱都可在其他指令中代替 FILE，lesson:4 這種寫法亦可。`,

  'check-lesson': `uncross check-lesson FILE
    分別按示範答案及甚麼都不做來執行課程。除非只有前者合格，否則退出碼為 1。`,

  schema: `uncross schema
    輸出情景檔案的 JSON Schema。`,

  settle: `uncross settle READINGS.csv [--contract index|stock|vhs] [--date DATE] [--half-day] [--json]
    按載有 time 及 value 兩欄的檔案，計算期貨的最後結算價。
    --contract     期貨的相關資產（預設：index）
    --date DATE    採用該日的交易時間（預設：最近的全日市交易日）
    --half-day     把該日當作半日市，適用於日曆未涵蓋的年份`,
}

export const exitStatus: string = '成功（即使有買賣盤被拒絕）的退出碼為 0；檔案或參數有誤則為 2。'

export const desktop: string = `用法：npm start -- [FILE] [OPTIONS]，或以已安裝程式的名稱代替 npm start --
    以情景、日誌、封包紀錄或課程（如 lesson:1）開啟終端（預設：內置市場）。
    --date DATE    以此日期交易
    --seed N       以此種子產生模擬交易者及隨機時刻
    --start TIME   由此香港時間開始
    --journal FILE 把市場寫入此日誌；如已存在，則接續該日誌
    --attach FILE  作為終端，接駁此檔案所載的行情及網關
    --cert FILE, --key FILE   主持課室時，以此憑證及私鑰啟用 TLS`

export const progress: Catalogue['commandLine']['progress'] = {
  reading: (file: string): string => `正在讀取 ${file}…`,
  writing: (file: string): string => `正在寫入 ${file}…`,
  checking: (percent: string): string => `已檢查 ${percent}`,
  opening: '正在開啟市場…',
  playing: '正在執行當日交易…',
  reviewing: '正在核對買賣盤…',
  explaining: '正在試算怎樣才可成交…',
}

export function seeHelp(command: string): string {
  return `請參閱 ${command} --help。`
}

export const needsFile: string = '請指定一個情景、日誌或封包紀錄。'

export const needsOrder: string = '請指定一個情景或日誌，以及一個買賣盤編號。'
export const needsLog: string = '請指定一個買賣盤紀錄，並在 --prices 之後列出一個或多個價格檔案。'
export const needsReadings: string = '請指定一個讀數檔案。'

export function needsSheetName(path: string): string {
  return `匯出檔案的名稱須以 .xlsx 或 .csv 結尾，${JSON.stringify(path)} 並不符合。`
}

export function unknownCommand(name: string): string {
  return `沒有 ${JSON.stringify(name)} 這個指令。請用 run、explain、review、serve、lessons、check-lesson、schema 或 settle。`
}

export function needsFlag(flag: string, needed: string): string {
  return `--${flag} 須與 --${needed} 一併使用。`
}

export function fixAt(address: string, compId: string): string {
  return `FIX：${address}，TargetCompID 為 ${compId}。`
}

export function fixLogon(compId: string, broker: string, password: string): string {
  return `請以 SenderCompID ${compId}、經紀 ${broker} 登入，密碼為 ${password}`
}

export function omdAt(lines: readonly string[], refresh: string, retransmission: string): string {
  return `OMD-C 頻道 1：${lines.join(' 及 ')}，快照 ${refresh}，重傳（TCP）${retransmission}。`
}

export function interrupted(journal: string): string {
  return `先前的市場未有正常關閉。可開啟第一條連結接續，或使用 --journal ${journal}`
}

export function recovered(detail: string): string {
  return `程式引擎曾經崩潰，市場已由日誌恢復，現已暫停。各連結仍然有效。原因：${detail}`
}

export const serving: string = '請在瀏覽器開啟第一條連結。每條連結都含有其座位的密鑰，切勿外傳。按 Ctrl+C 停止。'
export const accessDenied: Readonly<Record<403 | 429, string>> = {
  403: '請開啟你獲發的完整連結，包括其中的密鑰。如連結已更換，請索取新的。',
  429: '此位址嘗試了太多錯誤連結，請一分鐘後再試。',
}

export const headings: Catalogue['commandLine']['headings'] = {
  clientOrders: '客戶指示',
  plan: '執行計劃',
  instruments: '產品',
  book: (code: string): string => `${code} 掛盤冊`,
  orders: '買賣盤',
  refusals: '拒絕紀錄',
  trades: '成交',
  asAt: (date: string, time: string): string => `${date}，截至 ${time}`,
}

export function unreadColumns(file: string, headings: readonly string[]): string {
  return `${file}：以下各欄未有讀取：${headings.map(harmless).join('、')}。`
}

export const holdingsWithoutAccounts: string = '沒有帳戶，因此不會檢查持倉。請加上 --accounts。'
