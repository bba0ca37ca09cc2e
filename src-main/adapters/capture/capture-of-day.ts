import type { Recording } from '../../history/recording'
import { reportTime } from '../../platform/progress'
import { ChannelWriter } from '../omd/exchange/channel-writer'
import { Publisher } from '../omd/exchange/publisher'
import { PCAP_HEADER, pcapRecord } from './pcap'

/** A day's feed as a pcap file, with one line and no refresh. The same day always gives the same bytes. */
export function captureOf(recording: Recording): Buffer {
  const [publisher, channelWriter] = [new Publisher(recording, recording.rules.day.date), new ChannelWriter()]
  const records = [PCAP_HEADER, pcapRecord(channelWriter.reset(publisher.sendTime()), publisher.sendTime())]
  function publish(): void {
    const sent = publisher.sendTime()
    for (const packet of channelWriter.pack(publisher.news(), sent)) records.push(pcapRecord(packet, sent))
  }
  publish()
  for (const entry of recording.entries) {
    reportTime(entry.at)
    publisher.follow(entry)
    publish()
  }
  const end = publisher.sendTime(recording.end)
  return Buffer.concat([...records, pcapRecord(channelWriter.heartbeat(end), end)])
}
