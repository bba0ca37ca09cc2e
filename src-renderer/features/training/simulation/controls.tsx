import type { ReactNode } from 'react'
import { OPENED_EXTENSIONS } from '#shared/protocol/file-kinds'
import { SPEEDS, type Speed } from '#shared/protocol/views'
import { text } from '#shared/text/catalogue'
import { request } from '../../../state/connection'
import { openDialog } from '../../../state/dialogs'
import { chooseFile, FILE_PICKER, nextPhase, restart, togglePause } from '../../../state/market-actions'
import { openFiles } from '../../../state/open-files'
import { useIsInstructor } from '../../../state/selectors'
import { useTerminal } from '../../../state/terminal'
import { FilePicker } from '../../../ui/file-button'
import { Icon } from '../../../ui/icon'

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
  const connected = useTerminal(({ link }) => link.state === 'live')
  const replaying = useTerminal(({ replay }) => replay !== null)
  const instructing = useIsInstructor()
  const paused = useTerminal(({ clock }) => clock.paused)
  const speed = useTerminal(({ clock }) => clock.speed)
  if (!instructing && !replaying)
    return <span className={paused ? 'warning' : 'soft'}>{paused ? simulation.paused : simulation.times(speed)}</span>
  return (
    <fieldset className="simulation-controls" aria-label={simulation.controls} disabled={!connected}>
      <ClockControls />
      {instructing && (
        <div>
          <button type="button" disabled={replaying} onClick={restart}>
            {simulation.restart}
          </button>
          <button type="button" onClick={() => openDialog({ name: 'new-simulation' })}>
            {simulation.newShort}
          </button>
          <button type="button" onClick={chooseFile}>
            {simulation.open}
          </button>
        </div>
      )}
      <FilePicker
        id={FILE_PICKER}
        name={simulation.anyFile}
        accept={OPENED_EXTENSIONS.join()}
        multiple
        onChoose={(...files) => openFiles(files)}
      />
    </fieldset>
  )
}
