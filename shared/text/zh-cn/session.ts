// Made from zh-hk by `node scripts/simplify.mjs`: edit that, not this.
import type { Phase } from '../../market/phase'
import type { Catalogue } from '../en'
import { orderCount } from './grammar'
import * as names from './names'

export const session: Catalogue['session'] = {
  title: '时段状态',
  dateLine: (date: string): string => `${date} · HKT`,
  endsIn: (phase: Phase): string => `距${names.phase[phase]}结束`,
  endsWithin: (phase: Phase): string => `距${names.phase[phase]}结束最多`,
  startsIn: (phase: Phase): string => `距${names.phase[phase]}开始`,
  lastPhase: '今日再无其他时段',
  halted: '此产品的状态',
  called: '已收回',
  noSession: '因天气延迟开市',
  phases: '今日各时段',
  by: (latest: string): string => `最迟 ${latest}`,
  allowedNow: '现时可以',
  enter: '输入',
  atAuctionOnly: '只限竞价盘',
  amend: '更改',
  cancel: '取消',
  allowed: '允许',
  notAllowed: '不允许',
}

export const simulation: Catalogue['simulation'] = {
  controls: '模拟',
  pause: '暂停',
  resume: '继续',
  paused: '已暂停',
  speed: '速度',
  times: (speed: number): string => `${speed}×`,
  nextPhase: '下一时段',
  ended: '模拟交易日已结束。',
  restart: '重新开始',
  restartTitle: '重新开始此市场？',
  discards: (orders: number): string => `目前的市场连同你的 ${orderCount(orders)}将会结束，日志则会保留。`,
  discardsRoom: (desks: number): string => `目前的市场连同 ${desks} 位学员的买卖盘将会结束，日志则会保留。`,
  newShort: '新建…',
  newTitle: '新建模拟',
  newHint: '规则按日期而定。日期及种子相同，便会重现同一个市场。',
  date: '交易日期',
  seed: '种子',
  startAt: '开始时间',
  fromTheStart: '开市前',
  timetable: '时间表',
  byDate: '按当日安排',
  start: '开始',
  open: '打开…',
  openTitle: '打开此情景？',
  openConfirm: '打开',
  anyFile: '情景、日志或买卖盘记录',
  openFiles: '打开文件',
  saveFile: '保存文件',
  saved: (name: string): string => `已保存 ${name}。`,
  cannotSave: '文件未能保存',
  notSaved: (name: string): string =>
    `无法写入 ${name}。文件夹可能是唯读的、磁盘已满，或文件正由其他程序使用。请另选位置。`,
  cannotOpen: '未能打开文件',
  oneAtATime: '请每次打开一个文件，或一份买卖盘记录连同其情景。',
  untouched: '目前的市场不受影响。',
  back: '返回',
  close: '关闭',
}

export const shell: Catalogue['shell'] = {
  simulated: '模拟交易',
  andMore: (more: number): string => `“消息”内另有 ${more} 则`,
  simulatedHint: '在此输入的买卖盘不会送往任何交易所。',
  seed: (seed: number): string => `种子 ${seed}`,
  broker: (broker: string): string => `经纪 ${broker}`,
  charts: 'TradingView 图表',
  connecting: '正在连接市场…',
  stopped: (detail: string): string => `市场因错误而停止，无法发出买卖盘：${detail}`,
  notSent: '尚未连接市场。',
  unanswered: '市场回复之前连接已中断。重新发出前，请先查看“买卖盘”面板。',
  invalid: (detail: string): string => `市场无法理解此请求：${detail}`,
}

export const workspace: Catalogue['workspace'] = {
  title: '工作区',
  names: { dealer: '交易员', futures: '期货', trainer: '培训', support: '支持', room: '课室' },
  close: (title: string): string => `关闭${title}`,
  panels: '面板',
  empty: '所有面板均已关闭。请按下方的“面板”打开。',
  failed: '此面板发生故障，市场及你的买卖盘不受影响。请关闭后重新打开。',
  notListed: (code: string): string => `此市场没有 ${code}。`,
}
