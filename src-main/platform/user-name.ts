import { userInfo } from 'node:os'

/** The name that this computer's user logged in with. A container may have none. */
export function loginName(): string {
  try {
    return userInfo().username || 'host'
  } catch {
    return 'host'
  }
}
