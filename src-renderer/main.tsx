import '@fontsource-variable/inter/index.css'
import '@fontsource-variable/noto-sans-hk/index.css'
import './parts/theme.css'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { present } from '#shared/market/assert'
import { connect } from './host/connection'
import { watchChosenInstrument } from './host/watching'
import { App } from './shell/app'

watchChosenInstrument()
connect()
createRoot(present(document.getElementById('root'), 'the root element')).render(
  <StrictMode>
    <App />
  </StrictMode>,
)
