import './ui/theme.css'
import './state/appearance'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { present } from '#shared/market/assert'
import { loadFonts } from './app/fonts'
import { listenForCommands } from './app/keyboard/listen'
import { App } from './app/shell/app'
import { offerStartScreen } from './app/start/offer-start-screen'
import { guardQuitting } from './features/connectivity/guard-quitting'
import { followReplay } from './features/investigation/replay/follow-replay'
import { followLesson } from './features/training/lessons/follow-lesson'
import { connect } from './state/connection'
import { watchChosenInstrument } from './state/watching'

loadFonts()
watchChosenInstrument()
listenForCommands()
followReplay()
followLesson()
guardQuitting()
offerStartScreen()
connect()
createRoot(present(document.getElementById('root'), 'the root element')).render(
  <StrictMode>
    <App />
  </StrictMode>,
)
