import { workOffline } from './offline.tsx';
import { connectRadio } from './sound/radio.ts';
import { start } from './start.ts';
import '@fontsource-variable/inter/wght.css';
import '@fontsource/ibm-plex-mono/latin-400.css';
import './ui/theme.css';
import './app.css';
import { render } from 'preact';
import { App } from './app.tsx';
import { acceptDroppedFiles } from './files/drop.ts';
import { playMachineSounds } from './sound/machine-sounds.ts';

render(<App />, document.getElementById('app') as HTMLElement);
acceptDroppedFiles();
playMachineSounds();
connectRadio();
void start().then(workOffline);
