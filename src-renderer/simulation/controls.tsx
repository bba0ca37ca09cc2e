import { type ReactNode, useState } from 'react'
import { SPEEDS, type Speed } from '#shared/protocol/views'
import { text } from '#shared/text/catalogue'
import { request } from '../host/connection'
import { Dialog } from '../parts/dialog'
import { FileButton } from '../parts/file-button'
import { Icon } from '../parts/icon'
import { useIsLive } from '../store/selectors'
import { useTerminal } from '../store/terminal'
import { NewSimulation } from './new-simulation'
import { openScenario } from './open-scenario'

const { simulation } = text

interface Discarding {
  readonly title: string
  readonly label: string
  run(): void
}

function ClockControls(): ReactNode {
  const { paused, speed, ended } = useTerminal(({ clock }) => clock)
  const code = useTerminal(({ selected }) => selected)
  const toggle = paused ? simulation.resume : simulation.pause
  return (
    <div title={ended ? simulation.ended : undefined}>
      <button
        type="button"
        disabled={ended}
        aria-label={toggle}
        className={paused ? 'resume' : undefined}
        onClick={() => request({ do: 'pause', paused: !paused })}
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
      <button type="button" disabled={ended} onClick={() => request({ do: 'next-phase', code })}>
        {simulation.nextPhase}
      </button>
    </div>
  )
}

export function SimulationControls(): ReactNode {
  const live = useIsLive()
  const orders = useTerminal(({ orders }) => orders.size)
  const [composing, setComposing] = useState(false)
  const [asking, setAsking] = useState<Discarding | null>(null)

  function discardMarket(discarding: Discarding): void {
    if (orders === 0) discarding.run()
    else setAsking(discarding)
  }

  function restart(): void {
    discardMarket({ title: simulation.restartTitle, label: simulation.restart, run: () => request({ do: 'restart' }) })
  }

  function open(file: File): void {
    discardMarket({ title: simulation.openTitle, label: simulation.openConfirm, run: () => openScenario(file) })
  }

  return (
    <>
      <fieldset className="simulation-controls" aria-label={simulation.controls} disabled={!live}>
        <ClockControls />
        <div>
          <button type="button" onClick={restart}>
            {simulation.restart}
          </button>
          <button type="button" onClick={() => setComposing(true)}>
            {simulation.newShort}
          </button>
          <FileButton
            label={simulation.open}
            name={simulation.scenarioFile}
            accept=".yaml,.yml,.json"
            onChoose={open}
          />
        </div>
      </fieldset>
      {composing && <NewSimulation onClose={() => setComposing(false)} />}
      {asking && (
        <Dialog
          title={asking.title}
          onClose={() => setAsking(null)}
          action={{
            label: asking.label,
            run() {
              setAsking(null)
              asking.run()
            },
          }}
        >
          <p>{simulation.discards(orders)}</p>
        </Dialog>
      )}
    </>
  )
}
