import { attempt } from './notices/notices.ts';
import { runBundled } from './programs/run-program.ts';
import { connectRadio } from './sound/radio.ts';
import '@fontsource-variable/inter/wght.css';
import '@fontsource/ibm-plex-mono/latin-400.css';
import './ui/theme.css';
import './app.css';
import { render } from 'preact';
import { App } from './app.tsx';
import { acceptDroppedFiles } from './files/drop.ts';
import { send } from './link.ts';
import { playMachineSounds } from './sound/machine-sounds.ts';
import { preferences } from './storage/preferences.ts';

render(<App />, document.getElementById('app') as HTMLElement);
acceptDroppedFiles();
playMachineSounds();
connectRadio();
send({ type: 'setup', setup: preferences.value.setup });

const wanted = new URLSearchParams(location.search).get('program') ?? 'welcome';
if (wanted !== 'none') void attempt(() => runBundled(wanted));
