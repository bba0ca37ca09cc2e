// Made from zh-hk by `node scripts/simplify.mjs`: edit that, not this.
import type { Catalogue } from '../en'

export const about: string = `Uncross：香港交易所竞价交易的终端及模拟器。`

export const summaries: Catalogue['commandLine']['summaries'] = {
  run: '执行情景、日志或封包记录，并列出结果',
  explain: '说明某个买卖盘的经过及原因',
  review: '以市场公布的价格核对经纪的买卖盘记录',
  serve: '主持一个市场，供浏览器及其他终端连接',
  lessons: '列出内置课程',
  'check-lesson': '检查课程是否可以合格，亦可以不合格',
  schema: '输出情景文件的 JSON Schema',
  settle: '计算期货的最后结算价',
}

export const more: string = `FILE 可以是内置课程，例如 uncross serve lesson:1。
每个命令都接受 --help 及 --version。`

export const usage: Catalogue['commandLine']['usage'] = {
  run: `uncross run FILE [--orders FILE] [--securities FILE] [--until TIME] [--json] [--journal FILE]
                 [--export-orders FILE] [--export-trades FILE] [--omd FILE] [--lang en|zh-HK|zh-CN]
    执行情景、日志或 OMD-C 封包记录（pcap、pcapng），并列出市场状况。
    --orders       加入 CSV、TSV、xlsx 或 FIX 记录中的买卖盘
    --securities   加入香港交易所证券名单中的证券
    --until TIME   执行至此香港时间为止，包括该时刻（默认：全日结束）
    --json         输出 JSON 供程序读取，而非表格
    --journal      把当日交易写入此新日志
    --export-orders, --export-trades   把买卖盘或成交写入 .xlsx 或 .csv 文件
    --omd FILE     把当日的 OMD-C 行情写入此 pcap 文件`,

  explain: `uncross explain FILE ORDER_ID [--orders FILE] [--securities FILE] [--lang en|zh-HK|zh-CN]
                              [--report FILE] [--reproduce FILE]
    说明情景或日志中某个买卖盘的经过及原因，以及怎样才可成交。
    --report       写出一页 HTML 报告，不载其他客户的身份
    --reproduce    写出以最少买卖盘重现同一结果的情景`,

  review: `uncross review LOG --prices FILE… [--date DATE] [--securities FILE] [--order ID] [--json]
                   [--report FILE] [--export FILE] [--skip-bad-rows] [--lang en|zh-HK|zh-CN]
    核对经纪记录中每个买卖盘的结果是否与市场相符。不作任何模拟。
    --prices       逐笔成交、分钟价格、每日价格或 OMD-C 封包记录，可列出多个文件
    --date DATE    只核对此日，或为没有日期的记录提供日期
    --securities   从香港交易所证券名单取得类别及每手股数
    --order ID     详细说明此买卖盘
    --json         输出 JSON 供程序读取，而非表格
    --report       为客户写出该买卖盘的 HTML 报告
    --export       把每个买卖盘的结论写入 .xlsx 或 .csv 文件
    --skip-bad-rows   略去记录中无法读取的行，并列出数目`,

  serve: `uncross serve [FILE] [--port N] [--date DATE] [--seed N] [--start TIME] [--journal FILE]
              [--dealers N] [--observers N] [--real-feed] [--host HOST] [--cert FILE --key FILE]
              [--fix PORT [--fix-…]] [--omd HOST:PORT [--omd-…]] [--write-link FILE] [--attach FILE]
    主持一个市场。输出的第一行是讲师的链接，其后每行是一个座位的链接。
    --port N       使用此端口（默认：任何可用的端口）
    --date DATE    以此日期交易，而非情景的日期或最近的交易日
    --seed N       以此种子产生模拟交易者及随机时刻
    --start TIME   终端由此香港时间开始
    --journal      把市场写入此日志；如已存在，则接续该日志
    --dealers N, --observers N   设立此数目的交易员或观察员座位
    --real-feed    只向这些座位显示真实行情所载的数据
    --host HOST    在此地址接受连接，而非只限 127.0.0.1
    --cert, --key  以此证书及私钥启用 TLS
    --fix PORT     接受 OCG-C 格式或 FIX 4.4 的连接
    --fix-sessions FILE   可登入的连接（默认：一条连接，并列出其密码）
    --omd HOST:PORT       向此 UDP 地址发布 OMD-C 行情；--omd-b HOST:PORT 加设线路 B
    --omd-refresh HOST:PORT, --omd-retransmission PORT   （默认：下一个端口，及同一端口的 TCP）
    --write-link FILE     写出让终端接驳此主机的接驳文件
    --attach FILE  作为终端，接驳此文件所载的行情及网关`,

  lessons: `uncross lessons [--lang en|zh-HK|zh-CN]
    列出内置课程。每个名称都可在其他命令中代替 FILE，lesson:4 这种写法亦可。`,

  'check-lesson': `uncross check-lesson FILE
    分别按示范答案及甚么都不做来执行课程。除非只有前者合格，否则退出码为 1。`,

  schema: `uncross schema
    输出情景文件的 JSON Schema。`,

  settle: `uncross settle READINGS.csv [--contract index|stock|vhs] [--date DATE] [--half-day] [--json]
    按载有 time 及 value 两列的文件，计算期货的最后结算价。
    --contract     期货的相关资产（默认：index）
    --date DATE    采用该日的交易时间（默认：最近的全日市交易日）
    --half-day     把该日当作半日市，适用于日历未涵盖的年份`,
}

export const exitStatus: string = '成功（即使有买卖盘被拒绝）的退出码为 0；文件或参数有误则为 2。'

export const desktop: string = `用法：npm start -- [FILE] [OPTIONS]，或以已安装程序的名称代替 npm start --
    以情景、日志、封包记录或课程（如 lesson:1）打开终端（默认：内置市场）。
    --date DATE    以此日期交易
    --seed N       以此种子产生模拟交易者及随机时刻
    --start TIME   由此香港时间开始
    --journal FILE 把市场写入此日志；如已存在，则接续该日志
    --attach FILE  作为终端，接驳此文件所载的行情及网关
    --cert FILE, --key FILE   主持课室时，以此证书及私钥启用 TLS`

export const progress: Catalogue['commandLine']['progress'] = {
  reading: (file: string): string => `正在读取 ${file}…`,
  writing: (file: string): string => `正在写入 ${file}…`,
  checking: (percent: string): string => `已检查 ${percent}`,
  opening: '正在打开市场…',
  playing: '正在执行当日交易…',
  reviewing: '正在核对买卖盘…',
  explaining: '正在试算怎样才可成交…',
}

export function seeHelp(command: string): string {
  return `请参阅 ${command} --help。`
}

export const needsFile: string = '请指定一个情景、日志或封包记录。'

export const needsOrder: string = '请指定一个情景或日志，以及一个买卖盘编号。'
export const needsLog: string = '请指定一个买卖盘记录，并在 --prices 之后列出一个或多个价格文件。'
export const needsReadings: string = '请指定一个读数文件。'

export function needsSheetName(path: string): string {
  return `导出文件的名称须以 .xlsx 或 .csv 结尾，${JSON.stringify(path)} 并不符合。`
}

export function unknownCommand(name: string): string {
  return `没有 ${JSON.stringify(name)} 这个命令。请用 run、explain、serve、lessons、check-lesson、schema 或 settle。`
}

export function needsFlag(flag: string, needed: string): string {
  return `--${flag} 须与 --${needed} 一并使用。`
}

export function fixAt(address: string, compId: string): string {
  return `FIX：${address}，TargetCompID 为 ${compId}。`
}

export function fixLogon(compId: string, broker: string, password: string): string {
  return `请以 SenderCompID ${compId}、经纪 ${broker} 登入，密码为 ${password}`
}

export function omdAt(lines: readonly string[], refresh: string, retransmission: string): string {
  return `OMD-C 频道 1：${lines.join(' 及 ')}，快照 ${refresh}，重传（TCP）${retransmission}。`
}

export function interrupted(journal: string): string {
  return `先前的市场未有正常关闭。可打开第一条链接接续，或使用 --journal ${journal}`
}

export function recovered(detail: string): string {
  return `程序引擎曾经崩溃，市场已由日志恢复，现已暂停。各链接仍然有效。原因：${detail}`
}

export const serving: string = '请在浏览器打开第一条链接。每条链接都含有其座位的密钥，切勿外传。按 Ctrl+C 停止。'
export const turnedAway: Readonly<Record<403 | 429, string>> = {
  403: '请打开你获发的完整链接，包括其中的密钥。如链接已更换，请索取新的。',
  429: '此地址尝试了太多错误链接，请一分钟后再试。',
}

export const headings: Catalogue['commandLine']['headings'] = {
  instruments: '产品',
  book: (code: string): string => `${code} 买卖盘记录`,
  orders: '买卖盘',
  refusals: '拒绝记录',
  trades: '成交',
  asAt: (date: string, time: string): string => `${date}，截至 ${time}`,
}
