import type { ReactNode } from 'react'
import { SCENARIO_EXTENSIONS } from '#shared/protocol/file-kinds'
import type { LogPreview } from '#shared/protocol/order-log'
import { text } from '#shared/text/catalogue'
import { DESCRIBED, type Description, DescriptionError, scenarioOf } from '../../../state/described-market'
import { FileButton } from '../../../ui/file-button'
import { CheckField } from '../../../ui/labelled'
import { MarketFields } from './market-fields'

const { orderImport: words } = text
const MAX_DESCRIBED: number = 50

/** The described market as a scenario file, or the error that prevents it. */
export function describedFile(description: Description, codes: readonly string[]): File | DescriptionError {
  if (codes.length > MAX_DESCRIBED) return new DescriptionError(words.tooMany(codes.length), true)
  const json = scenarioOf(description, codes)
  if (json instanceof DescriptionError) return json
  return codes.length > 0 ? new File([json], DESCRIBED) : new DescriptionError(words.needs(words.meanings.code), true)
}

interface ReplayMarketProps {
  readonly preview: LogPreview
  /** Null while the market is described by hand. */
  readonly scenario: File | null
  readonly description: Description
  /** Without the scenario's own actions and simulated traders. */
  readonly alone: boolean
  onScenario(scenario: File | null): void
  onDescribe(description: Description): void
  onAlone(alone: boolean): void
}

/** The inputs that a replay needs in addition to the log. */
export function ReplayMarket(props: ReplayMarketProps): ReactNode {
  const { preview, scenario, description, alone, onScenario, onDescribe, onAlone } = props
  const given = scenario && preview.scenario
  const hasOrders = given && (given.actions > 0 || given.crowd)
  return (
    <>
      <p className="warning">{hasOrders && !alone ? words.mixedMarket : words.wholeMarket}</p>
      <div className="sources">
        <h3>{words.market}</h3>
        <span>
          {scenario && words.fromScenario(scenario.name)} {given && words.scenarioDay(given.date)}
        </span>
        {scenario && (
          <button type="button" onClick={() => onScenario(null)}>
            {words.byHand}
          </button>
        )}
        <FileButton
          label={words.chooseFile}
          name={words.scenarioName}
          accept={SCENARIO_EXTENSIONS.join()}
          onChoose={onScenario}
        />
      </div>
      {hasOrders && (
        <CheckField
          label={words.addScenario(given.actions, given.crowd)}
          value={!alone}
          onChange={(added) => onAlone(!added)}
        />
      )}
      {!scenario && (
        <MarketFields
          description={description}
          codes={preview.codes.length > MAX_DESCRIBED ? [] : preview.codes}
          onChange={onDescribe}
        />
      )}
    </>
  )
}
