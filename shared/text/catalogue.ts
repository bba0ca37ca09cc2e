import { english } from './en'

/** Every word a user reads. English gives the shape that any other language must fill. */
export type Catalogue = typeof english

export const text: Catalogue = english
