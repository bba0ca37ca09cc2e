import '@fontsource-variable/inter/index.css'
import '@fontsource-variable/noto-sans-hk/index.css'
import '@fontsource-variable/noto-sans-sc/index.css'
import './parts/theme.css'
import './settings/appearance'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { present } from '#shared/market/assert'
import { connect } from './host/connection'
import { watchChosenInstrument } from './host/watching'
import { listenForCommands } from './keyboard/listen'
import { followLesson } from './lessons/follow-lesson'
import { followReplay } from './replay/follow-replay'
import { App } from './shell/app'
import { greet } from './start/greet'
import { guardQuitting } from './wire/guard-quitting'

// These come from another font. One that arrives later lays the whole page out again, perhaps as an order is typed.
void document.fonts.load('1em "Noto Sans HK Variable"', '→≤≥')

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
