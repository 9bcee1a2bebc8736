import { connectRadio } from '../features/sound/radio.ts';
import { workOffline } from './offline.ts';
import { start } from './start.ts';
import '@fontsource-variable/inter/wght.css';
import '@fontsource/ibm-plex-mono/latin-400.css';
import '../ui/theme.css';
import './app.css';
import './views.css';
import { render } from 'preact';
import { playMachineSounds } from '../features/sound/machine-sounds.ts';
import { App } from './app.tsx';
import { acceptDroppedFiles } from './drop.ts';

const started = start();
render(<App />, document.getElementById('app') as HTMLElement);
acceptDroppedFiles();
playMachineSounds();
connectRadio();
void started.then(workOffline);
