import './parts/theme.css'
import './settings/appearance'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { present } from '#shared/market/assert'
import { connect } from './host/connection'
import { watchChosenInstrument } from './host/watching'
import { listenForCommands } from './keyboard/listen'
import { followLesson } from './lessons/follow-lesson'
import { loadFonts } from './parts/fonts'
import { followReplay } from './replay/follow-replay'
import { App } from './shell/app'
import { greet } from './start/greet'
import { guardQuitting } from './wire/guard-quitting'

loadFonts()
watchChosenInstrument()
listenForCommands()
followReplay()
followLesson()
guardQuitting()
greet()
connect()
createRoot(present(document.getElementById('root'), 'the root element')).render(
  <StrictMode>
    <App />
  </StrictMode>,
)
