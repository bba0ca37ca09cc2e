import { createHash, X509Certificate } from 'node:crypto'
import { createSecureContext } from 'node:tls'
import { inputError } from '#shared/protocol/problem'
import { readUserFile } from './user-file'

export interface Credentials {
  readonly cert: Buffer
  readonly key: Buffer
}

/** The digest of a certificate in PEM or DER. */
export function pinOf(certificate: Buffer): string {
  return createHash('sha256').update(new X509Certificate(certificate).raw).digest('base64url')
}

/**
 * Reads `--cert` and `--key`, which must be given together. They are tested here, so that a bad pair fails at startup.
 */
export function readCredentials({
  cert,
  key,
}: {
  readonly cert?: string
  readonly key?: string
}): Credentials | undefined {
  if (cert === undefined && key === undefined) return undefined
  if (cert === undefined || key === undefined)
    throw inputError({ cause: 'missing-field', field: cert === undefined ? '--cert' : '--key' })
  const credentials = { cert: Buffer.from(readUserFile(cert).bytes), key: Buffer.from(readUserFile(key).bytes) }
  try {
    createSecureContext(credentials)
  } catch (error) {
    throw inputError({ cause: 'bad-certificate', detail: String((error as Error).message.split('::').at(-1)) })
  }
  return credentials
}
