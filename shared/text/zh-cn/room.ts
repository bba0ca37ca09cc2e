// Made from zh-hk by `node scripts/simplify.mjs`: edit that, not this.
import type { LinkTrouble } from '../../protocol/messages'
import type { Catalogue } from '../en'
import { count } from '../format/numbers'

export const room: Catalogue['room'] = {
  title: '课室',
  roles: { instructor: '讲师', dealer: '交易员', observer: '观察员' },
  onlyInstructor: '只有讲师可以查看课室。',
  closed: '开放课室后，其他人才可加入。',
  openAt: (origin: string): string => `已于 ${origin} 开放`,
  exposed: '没有 TLS，此网络上的任何人都可读取链接及买卖盘。以 --cert 及 --key 启动即可防止。',
  host: '开放…',
  hostTitle: '开放此市场',
  hostNow: '开放',
  stopHosting: '停止开放',
  stopLines: ['所有座位都会断线，其买卖盘则留在市场。'],
  address: '可连接范围',
  thisComputer: '只限本机',
  network: (address: string): string => `网络，地址 ${address}`,
  port: '端口',
  anyPort: '任何可用的',
  addSeats: '加入座位…',
  addTitle: '加入座位',
  names: '姓名，每行一个',
  badName: '请填写至少一个姓名，每个最多 40 个字符。',
  role: '角色',
  add: '加入',
  seats: '座位',
  noSeats: '尚未有座位。请为每位学员加入一个，并把链接交给对方。',
  seated: '在座',
  away: '离座',
  refusals: '被拒',
  positions: '持仓',
  copyLink: '复制链接',
  copyLinkOf: (name: string): string => `复制 ${name} 的链接`,
  copyAll: '复制所有链接',
  copied: '已复制。',
  newLink: '新链接',
  newLinkFor: (name: string): string => `为 ${name} 发出新链接`,
  newLinkLines: ['旧链接会即时失效，座位的买卖盘则会保留。'],
  remove: '移除',
  removeSeat: (name: string): string => `移除 ${name}`,
  removeLines: ['链接会即时失效，该座位亦不再列入检讨。其买卖盘则留在市场。'],
  earlierLink: '先前的链接仍然有效。',
  linkOf: (name: string): string => `${name} 的链接`,
  chooseSeat: '选择一个座位，即可跟进其买卖盘。',
  ordersOf: (name: string): string => `${name} 的买卖盘`,
  noOrders: '尚未有买卖盘。',
  realFeed: '学员只看到真实行情',
  realFeedHint: '学员会看到各价位的总数及经纪排位，但看不到其他买卖盘的数量或时间。',
  withheld: '真实行情不会显示此项。',
  queued: '轮候中。',
  headline: '向所有座位发布的消息',
  broadcast: '发布',
  news: '新闻',
  dismiss: '关闭',
  inject: '加插…',
  injectTitle: (code: string): string => `在 ${code} 加插事件`,
  injectNow: '加插',
  event: '事件',
  events: {
    'large-order': '大额买卖盘',
    shock: '价格急变',
    suspend: '停牌',
    resume: '复牌',
    raised: '发出八号台风信号',
    lowered: '取消八号台风信号',
  },
  atMarket: '按市价',
  percent: '百分比，例如 -8',
  badPercent: (most: number): string => `请填写 -${most} 至 ${most} 之间、不等于 0 的百分比。`,
  shockHint: '一位隐名客户会在价格限制及市调机制容许的范围内，买卖至该价位。',
  weatherIgnored: '此日期的市场在恶劣天气下维持交易，因此只会显示信号。',
  saveLesson: '保存为课程',
}

export const link: Catalogue['link'] = {
  trouble(trouble: LinkTrouble): string {
    switch (trouble.cause) {
      case 'dropped':
        return '与市场的连接已中断。'
      case 'silent':
        return '主机没有回应。'
      case 'working':
        return '主机仍在处理你的要求。'
      case 'gap':
        return '遗失了主机的一则消息。'
      case 'refused':
        return '主机不接受此链接，它可能已被更换。'
      case 'removed':
        return '讲师已收回此链接。'
      case 'displaced':
        return '此座位已在太多其他窗口打开。'
      case 'sealed':
        return '系统未能解锁已保存的链接。'
      case 'version':
        return `主机使用第 ${trouble.version} 版协议。两端请使用同一版本的 Uncross。`
      case 'unreachable':
        return `无法连接主机（${trouble.systemCode}）。`
      case 'untrusted':
        return `主机的证书不受信任（${trouble.systemCode}）。`
    }
  },
  stale: '画面数据并非最新，亦无法发出买卖盘。',
  retrying: '正在重试…',
  unknown: '状态不明',
  unknownStory: '传送途中连接中断。主机稍后会说明是否已收到。',
  unknownCount: (requests: number): string => `有 ${count(requests)} 项要求在主机回复前状态不明。`,
  title: '连接至市场',
  address: '链接',
  addressHint: '请粘贴讲师或 uncross serve 给你的完整链接。',
  badLink: '这不是完整的链接。链接须包括地址、端口及密钥。',
  unencrypted: '此链接没有 TLS，网络上的任何人都可读取链接及你的买卖盘。',
  save: '记住此链接',
  cannotSave: '本机没有钥匙圈，因此不会记住链接。',
  connect: '连接',
  connectTo: (host: string): string => `连接至 ${host}`,
  forget: '删除',
  forgetOne: (host: string): string => `删除 ${host}`,
  connected: (host: string): string => `已连接至 ${host}`,
  disconnect: '中断连接',
}

export const lessons: Catalogue['lessons'] = {
  title: '课程',
  lesson: '课程',
  begin: '开始',
  start: '开始',
  startOne: (title: string): string => `开始：${title}`,
  briefing: '简介',
  instruction: '客户指示',
  endsAt: (time: string): string => `课程于 ${time} 结束。`,
  paceHint: '按“下一时段”可略过等候，遇有消息或冷静期便会停下。',
  instructorStarts: '时钟由讲师控制。',
  debrief: '检讨',
  soFar: '课程尚未结束，以下评分只计算至今的情况。',
  you: '你',
  results: '成绩',
  score: '得分',
  scored: (score: number): string => (score === 100 ? '合格：100%' : `未合格：${score}%`),
  check: '考核',
  passed: '合格',
  failed: '不合格',
  found: '实际',
  deeds: {
    entered: '已输入',
    amended: '更改至',
    cancelled: '已取消',
    activated: '已启动',
    reported: '已申报',
    filled: '已成交',
    resting: '轮候中',
    refused: '被拒次数',
  },
  shortfall: (deed: string, found: number, least: number, most: number | null): string =>
    found === 0 && least === 1
      ? '没有完成。'
      : `${deed}：${count(found)}；${found < least ? `最少须有 ${count(least)}` : `最多容许 ${count(most ?? 0)}`}。`,
  fills: '成交与竞价价格的比较',
  noFills: '没有成交。',
  auction: '竞价价格',
  gain: '胜于竞价（HK$）',
  mistakes: '错误',
  objections: '被市场拒绝或取消',
  noMistakes: '没有。',
  show: '查看',
  showAt: (time: string): string => `在重播中查看 ${time}`,
  exportResults: '导出成绩',
  again: '再做一次',
  bySolution: '按示范答案执行',
  soundness: (solved: number, idle: number): string => `示范答案得 ${solved}%，甚么都不做得 ${idle}%。`,
  noSolution: (idle: number): string => `没有示范答案可供测试。甚么都不做得 ${idle}%。`,
  writeBriefing: '请在此写下学员事前须知的内容。',
  writeDebrief: '请在此写下学员应学到的要点。',
  savedComment: '由一次实际操作保存。请修改文字及考核，再以此命令试行：uncross check-lesson FILE',
}

export const start: Catalogue['start'] = {
  button: '主页',
  title: '你想做甚么？',
  deal: '交易',
  dealHint: '按任何日期的规则，在模拟市场输入买卖盘。',
  thisMorning: '留在此市场',
  train: '培训',
  trainHint: '自行修读课程，或主持一个课室。',
  investigate: '调查',
  investigateHint: '以市场价格核对客户的买卖盘，或重播交易日。',
  showAtLaunch: '启动时显示此画面',
}
