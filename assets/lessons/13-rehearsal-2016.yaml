# yaml-language-server: $schema=../scenario.schema.json

format: 1
date: 2016-05-28
timetable: rehearsal-2016
pin: { close: "12:39" }
start: "11:59:30"
lesson:
  title:
    en: The 2016 market rehearsal
    zh-HK: 2016 年市場演習
    zh-CN: 2016 年市场演习
  briefing:
    en: |-
      On a Saturday in May 2016, brokers rehearsed the volatility control and the closing auction on a short timetable. Here a cooling-off starts at 12:00. The closing auction takes orders from 12:31, stops cancelling at 12:36, and closes between 12:38 and 12:40.
      The checklist also had brokers send orders outside the limits, to see them refused. Type such a price in the ticket and read why it will not go.
    zh-HK: |-
      2016 年 5 月的一個星期六，經紀按縮短的時間表演習市調機制及收市競價。這次冷靜期於 12:00 開始。收市競價由 12:31 起接受買賣盤，12:36 起不可取消，並於 12:38 至 12:40 之間收市。
      演習清單亦要求輸入超出限價的買賣盤，確認會被拒絕。請在落盤面板輸入這類價格，看看為何不能發出。
    zh-CN: |-
      2016 年 5 月的一个星期六，经纪按缩短的时间表演习市调机制及收市竞价。这次冷静期于 12:00 开始。收市竞价由 12:31 起接受买卖盘，12:36 起不可取消，并于 12:38 至 12:40 之间收市。
      演习列表亦要求输入超出限价的买卖盘，确认会被拒绝。请在下单面板输入这类价格，看看为何不能发出。
  instruction:
    en: In the cooling-off, bid 0.58 for 40,000. From 12:31, reduce it, enter both auction types, cancel one, and report a manual trade. After 12:36, enter one more order, and trade at the close.
    zh-HK: 冷靜期內以 0.58 掛 40,000 股買盤。12:31 起：減少其數量、輸入兩種競價買賣盤、取消其中一個，並申報一宗人手交易。12:36 後再輸入一個買賣盤，並在收市時成交。
    zh-CN: 冷静期内以 0.58 挂 40,000 股买盘。12:31 起：减少其数量、输入两种竞价买卖盘、取消其中一个，并申报一宗人手交易。12:36 后再输入一个买卖盘，并在收市时成交。
  debrief:
    en: |-
      These are the checklist's steps that a dealer takes by hand. The rest concerned a broker's systems: showing the cooling-off's times and band, the reference price, the IEP, the imbalance and each stage's limits, and receiving the closing trades and prices.
      The replay shows each of them in the quote as it was published.
    zh-HK: |-
      以上是清單中須由交易員親手完成的步驟。其餘項目關乎經紀的系統：顯示冷靜期的時間及範圍、參考價、參考平衡價格、買賣盤差額和各階段的限價，以及接收收市的成交及價格。
      重播時，報價面板會按當時公布的情況逐一顯示。
    zh-CN: |-
      以上是列表中须由交易员亲手完成的步骤。其余项目关乎经纪的系统：显示冷静期的时间及范围、参考价、参考平衡价格、买卖盘差额和各阶段的限价，以及接收收市的成交及价格。
      重播时，报价面板会按当时公布的情况逐一显示。
  ends: "12:40"
  checks:
    - says:
        en: A bid for 40,000 at 0.58 was entered during the cooling-off
        zh-HK: 冷靜期內以 0.58 掛了 40,000 股買盤
        zh-CN: 冷静期内以 0.58 挂了 40,000 股买盘
      expect: entered
      side: buy
      lowest: "0.58"
      highest: "0.58"
      least: 40000
      from: "12:00"
      until: "12:04:59.999"
    - says:
        en: That bid was carried into the closing auction
        zh-HK: 該買盤帶入了收市競價
        zh-CN: 该买盘带入了收市竞价
      expect: resting
      side: buy
      lowest: "0.58"
      highest: "0.58"
      least: 40000
      until: "12:30:30"
    - says:
        en: An order was amended in the input period
        zh-HK: 在輸入時段更改了買賣盤
        zh-CN: 在输入时段更改了买卖盘
      expect: amended
      from: "12:31"
      until: "12:35:59.999"
    - says:
        en: An at-auction limit order was entered
        zh-HK: 輸入了競價限價盤
        zh-CN: 输入了竞价限价盘
      expect: entered
      type: at-auction-limit
      from: "12:31"
    - says:
        en: An at-auction order was entered
        zh-HK: 輸入了競價盤
        zh-CN: 输入了竞价盘
      expect: entered
      type: at-auction
      from: "12:31"
    - says:
        en: An order was cancelled in the input period
        zh-HK: 在輸入時段取消了買賣盤
        zh-CN: 在输入时段取消了买卖盘
      expect: cancelled
      from: "12:31"
      until: "12:35:59.999"
    - says:
        en: A manual trade was reported in the closing auction
        zh-HK: 在收市競價申報了人手交易
        zh-CN: 在收市竞价申报了人手交易
      hint:
        en: Use the Manual trade tab, beside the ticket.
        zh-HK: 請使用落盤面板旁的人手交易分頁。
        zh-CN: 请使用下单面板旁的人手交易分页。
      expect: reported
      from: "12:31"
    - says:
        en: An order was entered after cancelling stopped
        zh-HK: 停止取消後輸入了買賣盤
        zh-CN: 停止取消后输入了买卖盘
      expect: entered
      from: "12:36"
    - says:
        en: Something traded at the close
        zh-HK: 收市時有成交
        zh-CN: 收市时有成交
      hint:
        en: There was a seller at 0.60.
        zh-HK: 0.60 有賣盤。
        zh-CN: 0.60 有卖盘。
      expect: filled
      from: "12:38"
  solution:
    - { at: "12:01", do: new, id: X, code: "00101", side: buy, type: limit, price: "0.58", qty: 40000 }
    - { at: "12:31:30", do: amend, id: X, qty: 20000 }
    - { at: "12:32", do: new, id: Y, code: "00101", side: buy, type: at-auction-limit, price: "0.60", qty: 10000 }
    - { at: "12:32:30", do: new, id: Z, code: "00101", side: buy, type: at-auction, qty: 10000 }
    - { at: "12:33", do: cancel, id: Z }
    - { at: "12:34", do: manual-trade, id: W, code: "00101", buyer: 1234, seller: 2001, price: "0.60", qty: 10000 }
    - { at: "12:36:30", do: new, id: V, code: "00101", side: buy, type: at-auction, qty: 10000 }
instruments:
  - { code: "00101", name: Harbour 海港, class: equity, lot: 10000, previousClose: "0.60", cas: true, vcm: 10 }
actions:
  - { at: "11:20", do: new, id: S, code: "00101", broker: 1001, side: sell, type: limit, price: "0.60", qty: 100000 }
  - { at: "11:21", do: new, id: B, code: "00101", broker: 1002, side: buy, type: limit, price: "0.60", qty: 100000 }
  - { at: "11:55", do: new, id: B2, code: "00101", broker: 1003, side: buy, type: limit, price: "0.59", qty: 200000 }
  - { at: "11:58", do: new, id: S2, code: "00101", broker: 1004, side: sell, type: limit, price: "0.67", qty: 5000000 }
  - { at: "12:00", do: new, id: B3, code: "00101", broker: 1005, side: buy, type: limit, price: "0.67", qty: 50000 }
  - { at: "12:10", do: new, id: S3, code: "00101", broker: 1006, side: sell, type: limit, price: "0.61", qty: 300000 }
  - { at: "12:31:10", do: new, id: S4, code: "00101", broker: 1007, side: sell, type: at-auction-limit, price: "0.60", qty: 30000000 }
  - { at: "12:31:20", do: new, id: B4, code: "00101", broker: 1008, side: buy, type: at-auction-limit, price: "0.60", qty: 400000 }
