const PITCH_HERTZ: number = 880
const LENGTH_SECONDS: number = 0.4

let audio: AudioContext | undefined

export function beep(): void {
  audio ??= new AudioContext()
  const [tone, volume] = [audio.createOscillator(), audio.createGain()]
  const end = audio.currentTime + LENGTH_SECONDS
  tone.frequency.value = PITCH_HERTZ
  volume.gain.setValueAtTime(0.2, audio.currentTime).exponentialRampToValueAtTime(0.001, end)
  tone.connect(volume).connect(audio.destination)
  tone.start()
  tone.stop(end)
}
