import type { ReactNode } from 'react'
import { SPEEDS, type Speed } from '#shared/protocol/views'
import { text } from '#shared/text/catalogue'
import { request } from '../host/connection'
import { FilePicker } from '../parts/file-button'
import { Icon } from '../parts/icon'
import { openDialog } from '../shell/dialogs'
import { useIsLive } from '../store/selectors'
import { useTerminal } from '../store/terminal'
import { chooseScenario, nextPhase, openScenario, restart, SCENARIO_PICKER, togglePause } from './market-actions'

const { simulation } = text

function ClockControls(): ReactNode {
  const { paused, speed, ended } = useTerminal(({ clock }) => clock)
  return (
    <div title={ended ? simulation.ended : undefined}>
      <button
        type="button"
        disabled={ended}
        aria-label={paused ? simulation.resume : simulation.pause}
        className={paused ? 'resume' : undefined}
        onClick={togglePause}
      >
        <Icon name={paused ? 'play' : 'pause'} />
      </button>
      <select
        aria-label={simulation.speed}
        value={speed}
        disabled={ended}
        onChange={({ target }) => request({ do: 'speed', speed: Number(target.value) as Speed })}
      >
        {SPEEDS.map((each) => (
          <option key={each} value={each}>
            {simulation.times(each)}
          </option>
        ))}
      </select>
      <button type="button" disabled={ended} onClick={nextPhase}>
        {simulation.nextPhase}
      </button>
    </div>
  )
}

export function SimulationControls(): ReactNode {
  return (
    <fieldset className="simulation-controls" aria-label={simulation.controls} disabled={!useIsLive()}>
      <ClockControls />
      <div>
        <button type="button" onClick={restart}>
          {simulation.restart}
        </button>
        <button type="button" onClick={() => openDialog({ name: 'new-simulation' })}>
          {simulation.newShort}
        </button>
        <button type="button" onClick={chooseScenario}>
          {simulation.open}
        </button>
      </div>
      <FilePicker
        id={SCENARIO_PICKER}
        name={simulation.scenarioFile}
        accept=".yaml,.yml,.json"
        onChoose={openScenario}
      />
    </fieldset>
  )
}
