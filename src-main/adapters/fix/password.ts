import { constants, createHash, type KeyObject, privateDecrypt, publicEncrypt, timingSafeEqual } from 'node:crypto'

/** EncryptedPasswordMethod: RSA. */
export const RSA: number = 101
const PADDING: number = constants.RSA_PKCS1_OAEP_PADDING
/** `YYYYMMDDHHMMSS`, in UTC. */
const STAMP_LENGTH: number = 14

/** The environment variable for a password that is not in a file. */
export const PASSWORD_VARIABLE: string = 'UNCROSS_FIX_PASSWORD'

export function encryptPassword(password: string, key: KeyObject, now: number): string {
  const stamp = new Date(now).toISOString().replace(/\D/g, '').slice(0, STAMP_LENGTH)
  return publicEncrypt({ key, padding: PADDING }, Buffer.from(stamp + password)).toString('base64')
}

/** Null if it was not encrypted for this key. */
export function decryptPassword(encrypted: string, key: KeyObject): string | null {
  try {
    return privateDecrypt({ key, padding: PADDING }, Buffer.from(encrypted, 'base64')).toString().slice(STAMP_LENGTH)
  } catch {
    return null
  }
}

/** Compares digests in constant time, so that timing reveals nothing about the password. */
export function samePassword(given: string, wanted: string): boolean {
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest()
  return timingSafeEqual(digest(given), digest(wanted))
}
