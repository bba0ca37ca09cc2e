import type { JsonSchema } from '../documents/json-schema'
import { DEFINITIONS } from '../documents/values'
import { scenarioFields } from './scenario-file'

/** For editors. A file that fits it can still be refused: the reader also checks dates, pins and references. */
export const SCENARIO_SCHEMA: JsonSchema = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'Uncross scenario',
  ...scenarioFields.schema,
  definitions: DEFINITIONS,
}
