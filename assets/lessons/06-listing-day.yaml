# yaml-language-server: $schema=../scenario.schema.json

format: 1
date: 2026-12-21
pin: { match: "9:21", close: "16:09" }
start: "9:12:30"
lesson:
  title:
    en: A listing day
    zh-HK: 首日上市
    zh-CN: 首日上市
  briefing:
    en: |-
      A new listing has no previous close, so it has no stage 1 limits, and its IEP can move by any amount until 09:15.
      Lantern was offered at 15.00, and looks set to open far above that.
    zh-HK: |-
      新上市的股份沒有上日收市價，因此沒有第一階段價格限制；09:15 之前，參考平衡價格可以任意升跌。
      燈籠的招股價是 15.00，看來會大幅高開。
    zh-CN: |-
      新上市的股份没有上日收市价，因此没有第一阶段价格限制；09:15 之前，参考平衡价格可以任意涨跌。
      灯笼的招股价是 15.00，看来会大幅高开。
  instruction:
    en: Sell my 2,000 Lantern at the open if I can get 18.00. Otherwise I will keep them.
    zh-HK: 如可賣得 18.00，便在開市時賣出我的 2,000 股燈籠，否則繼續持有。
    zh-CN: 如可卖得 18.00，便在开市时卖出我的 2,000 股灯笼，否则继续持有。
  debrief:
    en: |-
      The large bid was withdrawn seconds before cancelling stopped, and the IEP fell from 19.00 to 16.00.
      An at-auction order would have sold there. The limit order did not trade, which is what the client asked for. Until 09:15 the IEP is only an indication, and on a listing day nothing holds it.
    zh-HK: |-
      大額買盤在停止取消前數秒撤回，參考平衡價格由 19.00 跌至 16.00。
      競價盤會在該價賣出；限價盤則沒有成交，正合客戶的意思。09:15 之前參考平衡價格只供參考，首日上市更沒有任何限制。
    zh-CN: |-
      大额买盘在停止取消前数秒撤回，参考平衡价格由 19.00 跌至 16.00。
      竞价盘会在该价卖出；限价盘则没有成交，正合客户的意思。09:15 之前参考平衡价格只供参考，首日上市更没有任何限制。
  ends: "9:22"
  checks:
    - says:
        en: An offer of 2,000 at 18.00 was in the book at the match
        zh-HK: 對盤時有 2,000 股、18.00 的賣盤在輪候
        zh-CN: 对盘时有 2,000 股、18.00 的卖盘在轮候
      hint:
        en: The order should be there even when the IEP is lower, in case it comes back.
        zh-HK: 即使參考平衡價格較低，也應落盤，以備價格回升。
        zh-CN: 即使参考平衡价格较低，也应下单，以备价格回升。
      expect: resting
      side: sell
      type: at-auction-limit
      lowest: "18.00"
      highest: "18.00"
      until: "9:20:59.999"
      least: 2000
      most: 2000
      points: 2
    - says:
        en: Nothing was sold below 18.00
        zh-HK: 沒有以低於 18.00 的價格賣出
        zh-CN: 没有以低于 18.00 的价格卖出
      hint:
        en: An at-auction order has no limit.
        zh-HK: 競價盤沒有限價。
        zh-CN: 竞价盘没有限价。
      expect: filled
      side: sell
      highest: "17.99"
      most: 0
      points: 2
  solution:
    - { at: "9:13", do: new, id: X, code: "01909", side: sell, type: at-auction-limit, price: "18.00", qty: 2000 }
instruments:
  - { code: "01909", name: Lantern 燈籠, class: equity, lot: 1000 }
actions:
  - { at: "9:01", do: new, id: B, code: "01909", broker: 1001, side: buy, type: at-auction-limit, price: "19.00", qty: 2500000 }
  - { at: "9:02", do: new, id: B2, code: "01909", broker: 1002, side: buy, type: at-auction-limit, price: "16.00", qty: 300000 }
  - { at: "9:03", do: new, id: S, code: "01909", broker: 1003, side: sell, type: at-auction-limit, price: "15.50", qty: 400000 }
  - { at: "9:05", do: new, id: B3, code: "01909", broker: 1004, side: buy, type: at-auction-limit, price: "16.00", qty: 1500000 }
  - { at: "9:07", do: new, id: S2, code: "01909", broker: 1005, side: sell, type: at-auction-limit, price: "18.50", qty: 200000 }
  - { at: "9:14:50", do: cancel, id: B }
