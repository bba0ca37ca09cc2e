// Made from zh-hk by `node scripts/simplify.mjs`: edit that, not this.
import type { Catalogue } from '../catalogue'

export const commands: Catalogue['commands'] = {
  buy: '买入',
  sell: '卖出',
  'short-sell': '卖空',
  'order-type': '切换买卖盘类别',
  instrument: '选择产品',
  amend: '更改目前的买卖盘',
  cancel: '取消目前的买卖盘',
  'cancel-all': '取消所有买卖盘…',
  'newer-order': '移至较新的买卖盘',
  'older-order': '移至较旧的买卖盘',
  pause: '暂停或继续',
  'next-phase': '下一时段',
  restart: '重新开始',
  'new-simulation': '新建模拟…',
  open: '打开文件…',
  replay: '重播…',
  'step-back': '重播：上一事件',
  'step-on': '重播：下一事件',
  export: '导出买卖盘或成交…',
  palette: '命令面板…',
  panels: '打开面板…',
  'reset-layout': '重置布局',
  'second-window': '打开第二个窗口',
  settings: '设置…',
  keys: '快捷键…',
}

export const palette: Catalogue['palette'] = {
  title: '命令',
  prompt: '输入命令、面板、代码或名称',
  nothing: '没有相符的项目。',
  show: (title: string): string => `面板：${title}`,
  pin: (title: string, code: string): string => `面板：${title}，固定显示 ${code}`,
  workspace: (name: string): string => `工作区：${name}`,
  speed: (speed: number): string => `速度：${speed}×`,
}

export const keys: Catalogue['keys'] = {
  title: '快捷键',
  hint: '选择按键即可更改。“目前的买卖盘”指“买卖盘”面板中标示的一个。',
  change: (command: string, key: string): string => `${command}：${key}`,
  none: '无',
  press: '请按键…',
  reserved: (key: string): string => `${key} 须留作输入文字或移动之用。请用功能键，或同时按住 Ctrl 或 Alt。`,
  taken: (key: string, command: string): string => `${key} 原属“${command}”，该命令现已没有快捷键。`,
  reset: '还原默认快捷键',
  fixed: [
    ['字母、数字', '在输入框以外：开始输入代码或名称'],
    ['↑ ↓', '价格：增减一个价位。数量：增减一手'],
    ['5k、5 手', '数量：以千或以手为单位'],
    ['Enter', '发出买卖盘'],
    ['Escape', '清除下单内容，或关闭对话框'],
  ],
}

export const settings: Catalogue['settings'] = {
  title: '设置',
  language: '语言',
  theme: '主题',
  themes: { dark: '深色', light: '浅色' },
  rising: '上涨颜色',
  risings: { green: '绿色', red: '红色' },
  orderLimit: '每盘限额（HK$）',
  positionLimit: '持仓限额（HK$）',
  noLimit: '不设限额',
  limitsHint: '持仓按每个账户、每项产品计算，并计入未完成的买卖盘。减仓的买卖盘不受此限。',
  badLimit: (typed: string): string => `限额须为整数金额，例如 500,000 或 2m，不能是“${typed}”。`,
  warning: '截止取消前提示',
  warningLead: (seconds: number): string => (seconds === 0 ? '不提示' : `${seconds} 秒前`),
  sound: '提示音',
  sounds: { on: '开', off: '关' },
  save: '保存',
}

export const menu: Catalogue['menu'] = {
  file: '文件(&F)',
  edit: '编辑(&E)',
  order: '买卖盘(&O)',
  simulation: '模拟(&S)',
  view: '视图(&V)',
  help: '帮助(&H)',
  recent: '最近打开',
  forgetRecent: '清除列表',
  about: '关于 Uncross',
  disclaimer: '与香港交易所并无关联，亦未经其认证。以 MIT 条款授权。图表由 TradingView Lightweight Charts™ 提供。',
  roles: {
    quit: '退出',
    undo: '撤销',
    cut: '剪切',
    copy: '复制',
    paste: '粘贴',
    selectAll: '全选',
    togglefullscreen: '全屏',
  },
}
