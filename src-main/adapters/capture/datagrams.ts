/** A UDP datagram found in a capture. */
export interface Datagram {
  /** Its destination, as `HOST:PORT`. */
  readonly to: string
  /** As much of it as was captured. */
  readonly payload: Buffer
}

const UDP: number = 17
const UDP_HEADER: number = 8
const IP_HEADER: number = 20
const ETHERNET_HEADER: number = 14
const [IPV4, IPV6] = [0x0800, 0x86dd]
const VLAN_TAGS: readonly number[] = [0x8100, 0x88a8, 0x9100]
export const ETHERNET: number = 1

/** Where the IP header starts, by link type: BSD loopback, raw IP, and Linux's two cooked forms. */
const IP_OFFSETS: Readonly<Record<number, number>> = { 0: 4, 108: 4, 12: 0, 101: 0, 228: 0, 229: 0, 113: 16, 276: 20 }

function ipOffset(frame: Buffer, linkType: number): number | undefined {
  if (linkType !== ETHERNET) return IP_OFFSETS[linkType]
  let at = ETHERNET_HEADER - 2
  while (at + 6 <= frame.length && VLAN_TAGS.includes(frame.readUInt16BE(at))) at += 4
  return at + 2 <= frame.length && [IPV4, IPV6].includes(frame.readUInt16BE(at)) ? at + 2 : undefined
}

/** The destination and the UDP part. A fragment after the first has no UDP header. */
function udpIn(ip: Buffer): readonly [host: string, udp: Buffer] | null {
  const [first = 0] = ip
  if (first >> 4 === 6 && ip[6] === UDP) return [`[${ip.toString('hex', 24, 40)}]`, ip.subarray(40)]
  const isUdp = first >> 4 === 4 && ip.length >= IP_HEADER && ip[9] === UDP && (ip.readUInt16BE(6) & 0x1fff) === 0
  return isUdp ? [ip.subarray(16, 20).join('.'), ip.subarray(4 * (first & 0xf))] : null
}

/** Null for any other traffic. */
export function datagramIn(frame: Buffer, linkType: number): Datagram | null {
  const at = ipOffset(frame, linkType)
  const [host, udp] = (at !== undefined && udpIn(frame.subarray(at))) || []
  if (!udp || udp.length < UDP_HEADER) return null
  return { to: `${host}:${udp.readUInt16BE(2)}`, payload: udp.subarray(UDP_HEADER, udp.readUInt16BE(4)) }
}

/** From 192.0.2.1 to 233.252.0.1:51000. These addresses are reserved for examples, so no real feed uses them. */
const EXAMPLE_HEADERS: Buffer = Buffer.from(
  ['01005e7c0001 020000000001 0800', '4500 0000 0000 4000 01 11 0000 c0000201 e9fc0001', 'c738 c738 0000 0000']
    .join('')
    .replaceAll(' ', ''),
  'hex',
)

export function ethernetFrameOf(payload: Buffer): Buffer {
  const frame = Buffer.concat([EXAMPLE_HEADERS, payload])
  const ip = frame.subarray(ETHERNET_HEADER)
  ip.writeUInt16BE(ip.length, 2)
  ip.writeUInt16BE(ip.length - IP_HEADER, IP_HEADER + 4)
  let sum = 0
  for (let at = 0; at < IP_HEADER; at += 2) sum += ip.readUInt16BE(at)
  ip.writeUInt16BE(0xffff - (sum % 0xffff), 10)
  return frame
}
