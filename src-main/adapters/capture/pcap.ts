import { type Datagram, datagramIn, ETHERNET, ethernetFrameOf } from './datagrams'

const MAGIC = { microseconds: 0xa1b2c3d4, nanoseconds: 0xa1b23c4d, byteOrder: 0x1a2b3c4d } as const
const BLOCKS = { section: 0x0a0d0d0a, interface: 1, obsoletePacket: 2, simplePacket: 3, packet: 6 } as const
const [FILE_HEADER, RECORD_HEADER, MIN_BLOCK] = [24, 16, 12]

type DatagramListener = (datagram: Datagram) => void

function readFrame(frame: Buffer, linkType: number | undefined, onDatagram: DatagramListener): void {
  const datagram = linkType === undefined ? null : datagramIn(frame, linkType)
  if (datagram) onDatagram(datagram)
}

function readPcap(bytes: Buffer, little: boolean, onDatagram: DatagramListener): number {
  const u32 = (at: number): number => (little ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at))
  let at = FILE_HEADER
  while (at + RECORD_HEADER <= bytes.length) {
    const end = at + RECORD_HEADER + u32(at + 8)
    if (end > bytes.length) break
    readFrame(bytes.subarray(at + RECORD_HEADER, end), u32(20) & 0xffff, onDatagram)
    at = end
  }
  return at
}

function readPcapng(bytes: Buffer, onDatagram: DatagramListener): number {
  let [at, little, linkTypes]: [number, boolean, number[]] = [0, true, []]
  const u32 = (offset: number): number => (little ? bytes.readUInt32LE(at + offset) : bytes.readUInt32BE(at + offset))
  const u16 = (offset: number): number => (little ? bytes.readUInt16LE(at + offset) : bytes.readUInt16BE(at + offset))
  while (at + MIN_BLOCK <= bytes.length) {
    if (u32(0) === BLOCKS.section) [little, linkTypes] = [bytes.readUInt32LE(at + 8) === MAGIC.byteOrder, []]
    const [type, size] = [u32(0), u32(4)]
    if (size < MIN_BLOCK || at + size > bytes.length || u32(size - 4) !== size) break
    const body = bytes.subarray(at, at + size - 4)
    if (type === BLOCKS.interface) linkTypes.push(u16(8))
    if (type === BLOCKS.simplePacket) readFrame(body.subarray(12, 12 + u32(8)), linkTypes[0], onDatagram)
    if ((type === BLOCKS.packet || type === BLOCKS.obsoletePacket) && size >= 32)
      readFrame(body.subarray(28, 28 + u32(20)), linkTypes[type === BLOCKS.packet ? u32(8) : u16(8)], onDatagram)
    at += size
  }
  return at
}

/**
 * Calls back with each UDP datagram of a pcap or pcapng file. Returns the number of bytes read, or null for another
 * format.
 */
export function readDatagrams(bytes: Buffer, onDatagram: DatagramListener): number | null {
  if (bytes.length < FILE_HEADER) return null
  if (bytes.readUInt32LE(0) === BLOCKS.section) return readPcapng(bytes, onDatagram)
  const magics: readonly number[] = [MAGIC.microseconds, MAGIC.nanoseconds]
  const little = magics.includes(bytes.readUInt32LE(0))
  return little || magics.includes(bytes.readUInt32BE(0)) ? readPcap(bytes, little, onDatagram) : null
}

function words(...values: readonly number[]): Buffer {
  const bytes = Buffer.alloc(4 * values.length)
  for (const [index, value] of values.entries()) bytes.writeUInt32LE(value, 4 * index)
  return bytes
}

/** Version 2.4, with whole Ethernet frames. */
export const PCAP_HEADER: Buffer = words(MAGIC.microseconds, 0x0004_0002, 0, 0, 65_535, ETHERNET)

/** `at` is in milliseconds since 1970. */
export function pcapRecord(payload: Buffer, at: number): Buffer {
  const frame = ethernetFrameOf(payload)
  return Buffer.concat([words(Math.floor(at / 1000), (at % 1000) * 1000, frame.length, frame.length), frame])
}
