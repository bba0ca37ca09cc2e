import type { SentFile } from '#shared/protocol/requests'

/** An order's id is user input, so it must not be able to change the file's folder. */
export function sentFile(parts: readonly string[], extension: string, content: Uint8Array | string): SentFile {
  const name = parts.map((part) => part.replace(/[^\p{L}\p{N}-]+/gu, '_').slice(0, 60)).join('-')
  return { name: `${name}.${extension}`, base64: Buffer.from(content).toString('base64') }
}
