export const ROLES = ['instructor', 'dealer', 'observer'] as const

export type Role = (typeof ROLES)[number]
