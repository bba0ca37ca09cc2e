import type { SentFile } from '#shared/protocol/requests'

/** An order's id or an account is user input, so it must not be able to change the file's folder. */
export function fileName(parts: readonly string[], extension: string): string {
  return `${parts.map((part) => part.replace(/[^\p{L}\p{N}-]+/gu, '_').slice(0, 60)).join('-')}.${extension}`
}

export function sentFile(parts: readonly string[], extension: string, content: Uint8Array | string): SentFile {
  return { name: fileName(parts, extension), base64: Buffer.from(content).toString('base64') }
}
