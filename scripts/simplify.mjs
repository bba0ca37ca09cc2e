// Makes the Simplified Chinese catalogue from the Traditional one, so that there is one Chinese source to maintain.
import { existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { Converter, CustomConverter } from 'opencc-js'
import { ROOT } from './lib/process.mjs'

/** @type {string} */
const SOURCE = join(ROOT, 'shared', 'text', 'zh-hk')

/** @type {string} */
const TARGET = join(ROOT, 'shared', 'text', 'zh-cn')

/** @type {string} */
const HEADER = '// Generated from zh-hk by every build, type check and test run. Edit zh-hk, not this file.\n'

/**
 * Where mainland usage differs. It applies after the characters are converted, and the longest match wins.
 * The exchange's own terms are not here: its Simplified documents keep them.
 * @type {Readonly<Record<string, string>>}
 */
const GLOSSARY = {
  '「': '“',
  '」': '”',
  '说明(&H)': '帮助(&H)',
  档案: '文件',
  资料夹: '文件夹',
  资料: '数据',
  公开资料: '公开资料',
  价格资料: '价格信息',
  设定: '设置',
  视窗: '窗口',
  检视: '视图',
  开启: '打开',
  新增: '新建',
  贴上: '粘贴',
  剪下: '剪切',
  复原: '撤销',
  储存: '保存',
  储存格: '单元格',
  预设: '默认',
  重设: '重置',
  版面: '布局',
  置中: '居中',
  全萤幕: '全屏',
  清单: '列表',
  指令: '命令',
  程式: '程序',
  讯息: '消息',
  支援: '支持',
  连线: '连接',
  连接埠: '端口',
  "'zh-HK')": "'zh-CN')",
  连结: '链接',
  位址: '地址',
  网络: '网络',
  凭证: '证书',
  导师: '讲师',
  磁碟: '磁盘',
  位元组: '字节',
  覆写: '覆盖',
  汇出: '导出',
  汇入: '导入',
  搜寻: '搜索',
  字元: '字符',
  栏位: '字段',
  栏: '列',
  试算表: '电子表格',
  活页簿: '工作簿',
  此要求: '此请求',
  帐户: '账户',
  纪录: '记录',
  关连: '关联',
  代号: '代码',
  落盘: '下单',
  监察名单: '自选列表',
  升跌: '涨跌',
  升市: '上涨',
  "'升'": "'涨'",
  升穿: '升破',
  跌穿: '跌破',
  较阔: '较宽',
  仙位: '分',
  套戥: '套利',
  支一分钟阴阳烛: '根一分钟 K 线',
  首宗: '首笔',
}

/** @type {(text: string) => string} */
const toCharacters = Converter({ from: 'hk', to: 'cn' })

/** @type {(text: string) => string} */
const toUsage = CustomConverter(Object.entries(GLOSSARY))

/** @type {(text: string) => string} */
function toSimplified(text) {
  return toUsage(toCharacters(text))
}

/**
 * Writes only what has changed, so that a watcher or a test run beside it sees no change.
 * @type {() => void}
 */
export default function simplify() {
  const names = readdirSync(SOURCE).filter((name) => name.endsWith('.ts'))
  mkdirSync(TARGET, { recursive: true })
  for (const stale of readdirSync(TARGET).filter((name) => !names.includes(name))) rmSync(join(TARGET, stale))
  for (const name of names) {
    const source = readFileSync(join(SOURCE, name), 'utf8').replace('const traditional', 'const simplified')
    const [path, made] = [join(TARGET, name), HEADER + toSimplified(source)]
    if (!existsSync(path) || readFileSync(path, 'utf8') !== made) writeFileSync(path, made)
  }
}

if (process.argv[1] && realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) simplify()
