import { systemClock, throttle } from '../../../core/util/clock.ts';
import type { Order, Report } from './protocol.ts';
import { synthesize } from './synthesize.ts';
import { loadVoice } from './voice-file.ts';

// The build replaces this. See scripts/voice-asset.ts.
declare const __VOICE_FILE__: string;

const PROGRESS_MS = 1000;

const report = (message: Report): void => self.postMessage(message);

async function serve(): Promise<void> {
  const onProgress = throttle(systemClock(), PROGRESS_MS, () => report({ kind: 'loading' }));
  const { flite, isStored } = await loadVoice(new URL(__VOICE_FILE__, location.href).href, onProgress);
  self.addEventListener('message', async ({ data: { text, rate } }: MessageEvent<Order>) => {
    report({ kind: 'made', clip: await synthesize(flite, text, rate).catch(() => undefined) });
  });
  // A device with too little memory fails here, and not at every sentence.
  await synthesize(flite, 'Hello.', 1);
  report({ kind: 'ready' });
  report({ kind: 'stored', isStored: await isStored });
}

serve().catch(() => report({ kind: 'failed' }));
