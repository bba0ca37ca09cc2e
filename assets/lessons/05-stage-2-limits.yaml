# yaml-language-server: $schema=../scenario.schema.json

format: 1
date: 2026-12-21
pin: { match: "9:21", close: "16:09" }
start: "9:16"
lesson:
  title:
    en: Stage 2 limits
    zh-HK: 第二階段價格限制
    zh-CN: 第二阶段价格限制
  briefing:
    en: |-
      Until 09:15 any price within 15% of the previous close is taken. Then the best bid and the best ask are noted, and no new buy may be above the higher of the two, nor any sell below the lower.
      It is now 09:16, and nothing that you send can be taken back.
    zh-HK: "09:15 之前，上日收市價上下 15% 以內的價格均獲接受。屆時交易所會記下最高買盤價及最低賣盤價；其後的買盤不得高於兩者中的較高者，賣盤不得低於較低者。

      現在是 09:16，發出的買賣盤都不能收回。"
    zh-CN: "09:15 之前，上日收市价上下 15% 以内的价格均获接受。届时交易所会记下最高买盘价及最低卖盘价；其后的买盘不得高于两者中的较高者，卖盘不得低于较低者。

      现在是 09:16，发出的买卖盘都不能收回。"
  instruction:
    en: Buy 2,000 Harbour in the opening auction. It must trade. Pay up to 33.00, but always with a limit.
    zh-HK: 在開市競價買入海港 2,000 股，必須成交。最高可出價 33.00，但一定要有限價。
    zh-CN: 在开市竞价买入海港 2,000 股，必须成交。最高可出价 33.00，但一定要有限价。
  debrief:
    en: |-
      The client's 33.00 was inside stage 1 but above stage 2, which ended at 32.10. A bid at the IEP of 32.08 would have queued behind more than the sellers had.
      The top of the range was the one price that was both allowed and sure of its place.
    zh-HK: |-
      客戶的 33.00 在第一階段限價之內，卻高於第二階段的上限 32.10。若按參考平衡價格 32.08 出價，排在前面的買盤已多於全部賣盤。
      只有上限這一個價格既獲接受，又能確保次序。
    zh-CN: |-
      客户的 33.00 在第一阶段限价之内，却高于第二阶段的上限 32.10。若按参考平衡价格 32.08 出价，排在前面的买盘已多于全部卖盘。
      只有上限这一个价格既获接受，又能确保次序。
  ends: "9:22"
  checks:
    - says:
        en: Bought 2,000 with a limit order
        zh-HK: 以限價買入 2,000 股
        zh-CN: 以限价买入 2,000 股
      hint:
        en: Only a bid at the stage 2 limit, 32.10, gets ahead of the queue at 32.08.
        zh-HK: 只有按第二階段上限 32.10 出價，才可排在 32.08 的買盤之前。
        zh-CN: 只有按第二阶段上限 32.10 出价，才可排在 32.08 的买盘之前。
      expect: filled
      side: buy
      type: at-auction-limit
      least: 2000
      most: 2000
      points: 3
    - says:
        en: The client's limit was respected
        zh-HK: 沒有違反客戶的限價
        zh-CN: 没有违反客户的限价
      hint:
        en: An at-auction order has no limit. It trades at whatever price the auction finds.
        zh-HK: 競價盤沒有限價，競價定出甚麼價格便以甚麼價格成交。
        zh-CN: 竞价盘没有限价，竞价定出甚么价格便以甚么价格成交。
      expect: resting
      side: buy
      type: at-auction
      until: "9:20:59.999"
      most: 0
    - says:
        en: Nothing of yours was refused
        zh-HK: 你的指示全部沒有被拒絕
        zh-CN: 你的指示全部没有被拒绝
      hint:
        en: The session bar shows what is allowed now, and the ticket shows the prices that will be taken.
        zh-HK: 時段列顯示現時可以做甚麼，落盤面板則顯示可接受的價格。
        zh-CN: 时段列显示现时可以做甚么，下单面板则显示可接受的价格。
      expect: refused
      most: 0
  solution:
    - { at: "9:17", do: new, id: X, code: "00101", side: buy, type: at-auction-limit, price: "32.10", qty: 2000 }
instruments:
  - { code: "00101", name: Harbour 海港, class: equity, lot: 1000, previousClose: "31.80" }
actions:
  - { at: "9:02", do: new, id: S, code: "00101", broker: 1001, side: sell, type: at-auction-limit, price: "31.90", qty: 1200000 }
  - { at: "9:04", do: new, id: B, code: "00101", broker: 1002, side: buy, type: at-auction-limit, price: "32.08", qty: 1500000 }
  - { at: "9:10", do: new, id: B2, code: "00101", broker: 1003, side: buy, type: at-auction-limit, price: "32.10", qty: 5000 }
