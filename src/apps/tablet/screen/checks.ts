import { counted } from '../../../core/util/counted.ts';
import { isEnglish } from '../../../formats/language-tag.ts';
import type { AudioOutput } from '../../../platform/audio/output.ts';
import { planVoice } from '../../../platform/audio/voice-choice.ts';
import { chooseVoice, localVoices, noVoiceFor } from '../../../platform/audio/voices.ts';
import type { Alerts } from '../../../platform/client/alerts.ts';
import { ignoresWakeLock, tellsOnlineVoicesApart } from '../../../platform/client/platform.ts';
import { typeProblem } from '../../../platform/runtime/link-types.ts';
import type { Session } from '../../../platform/runtime/session.ts';
import type { Backup } from '../../../platform/sync/backup.ts';
import type { OnlyHere } from '../../../platform/sync/data-sync.ts';
import { ago } from '../../../platform/ui/ago.ts';
import type { OfflineState } from '../kiosk/offline.ts';
import type { WakeState } from '../kiosk/wake-lock.ts';

/** What the readiness panel looks at. Each problem comes with its fix. */

export interface Check {
  label: string;
  level: 'good' | 'note' | 'problem';
  text: string;
  fix?: string;
}

export interface StorageFacts {
  isPersistent: boolean;
  freeBytes: number | undefined;
}

const LOW_STORAGE_BYTES = 50e6;
const USE_HTTPS = 'Serve with opal serve --lan --https.';

/** For Readiness. The Robot card has the details, in the words of ROS. */
export function robotCheck(session: Session, now: number): Check {
  const { label, level, text } = linkCheck(session);
  const fix = 'The Robot card, above, says what to try.';
  if (level === 'problem') return { label, level, text: 'The tablet cannot work with it yet.', fix };
  if (session.link?.state !== 'connected') return { label, level, text };
  const { heard } = session.tablet.topics;
  if (heard.size === 0) return { label, level: 'note', text: 'Connected. It has sent nothing yet.' };
  return { label, level, text: `Connected. It last sent a command ${ago(Math.max(...heard.values()), now)}.` };
}

export function linkCheck({ link, settings }: Session): Check {
  const label = 'Robot';
  if (!link) return { label, level: 'note', text: 'None. The tablet plays by itself.' };
  const problem = typeProblem(link, settings);
  if (problem) return { label, level: 'problem', text: problem.text, fix: problem.tip };
  if (link.state === 'connected')
    return { label, level: link.types === 'carried' ? 'good' : 'note', text: `Connected to ${settings.rosbridge}.` };
  if (link.state === 'connecting') return { label, level: 'note', text: `Connecting to ${settings.rosbridge}…` };
  if (link.state === 'closed')
    return { label, level: 'note', text: 'It has told the tablet to exit.', fix: 'Press Connect to go on.' };
  const fix = 'Is rosbridge running, and is this tablet on its network?';
  return { label, level: 'problem', text: `No answer from ${settings.rosbridge}. Still trying.`, fix };
}

export function commandCheck({ link, tablet }: Session, now: number): Check {
  const label = 'Topics heard';
  const heard = [...tablet.topics.heard].sort((a, b) => b[1] - a[1]);
  const [latest] = heard;
  if (latest)
    return {
      label,
      level: 'good',
      text: `Last command ${ago(latest[1], now)}, on ${heard.map(([name]) => name).join(' and ')}.`,
    };
  const names = tablet.topics.families.map(({ command }) => command.name).join(', ');
  return {
    label,
    level: 'note',
    text: 'No command yet.',
    fix: link?.types === 'carried' ? `Is the controller running? It must publish on one of ${names}.` : undefined,
  };
}

export function soundCheck(audio: AudioOutput): Check {
  const label = 'Sound';
  if (audio.device.isStuck)
    return { label, level: 'problem', text: 'It has stopped.', fix: 'End any call or alarm, then press Test sound.' };
  if (audio.device.state === 'ready')
    return { label, level: 'good', text: 'On.', fix: 'If the test is silent, turn the volume up and silent mode off.' };
  if (audio.device.state === 'locked')
    return { label, level: 'note', text: 'Waiting for a first touch.', fix: 'Press Test sound.' };
  return { label, level: 'problem', text: 'This browser cannot play sound.', fix: 'Use Safari, Chrome or Firefox.' };
}

function builtinCheck({ state, isStored }: AudioOutput['builtin']['status']): Omit<Check, 'label'> {
  if (state === 'failed')
    return {
      level: 'problem',
      text: 'The built-in voice could not start, so lines are captioned only.',
      fix: 'Bring this tablet in reach of the server, then press Test sound.',
    };
  if (state === 'unused') return { level: 'note', text: 'The built-in voice. It loads when it is needed.' };
  if (state === 'loading' || isStored === undefined)
    return { level: 'note', text: 'The built-in voice is being saved…', fix: 'Stay on the network for a moment.' };
  if (isStored) return { level: 'good', text: 'The built-in voice. Saved, so it speaks with no network.' };
  return {
    level: 'problem',
    text: 'The built-in voice. Not saved, so it speaks only on the network.',
    fix: isSecureContext ? 'Free some space, leave private browsing, and reload.' : USE_HTTPS,
  };
}

/** `setting` is the tablet's `voice`, and `languages` are those of the study and its children. */
export function voiceCheck(audio: AudioOutput, setting: string, languages: readonly string[]): Check {
  const label = 'Voice';
  const { wanted, voice, mayUseBuiltin } = planVoice(localVoices(), setting);
  const install = "Install a voice in the device's speech settings.";
  if (wanted === undefined && !mayUseBuiltin)
    return { label, level: 'note', text: 'Turned off under Settings, so lines are captioned only.' };
  const unspoken = languages
    .filter((tag) => !isEnglish(tag) && !planVoice(localVoices(), setting, { language: tag }).voice)
    .map(noVoiceFor);
  if (wanted === undefined) {
    const check = builtinCheck(audio.builtin.status);
    if (unspoken.length === 0) return { label, ...check };
    return { label, level: 'problem', text: [check.text, ...unspoken].join(' '), fix: `${check.fix ?? ''} ${install}` };
  }
  if (!voice)
    return { label, level: 'problem', text: 'None on this device, so lines are captioned only.', fix: install };
  if (audio.speech.isFailing)
    return {
      label,
      level: 'problem',
      text: `${voice.name} does not speak. ${mayUseBuiltin ? builtinCheck(audio.builtin.status).text : ''}`.trim(),
      fix: 'Press Test sound, or choose another under Settings.',
    };
  const lacks = [chooseVoice(localVoices(), wanted).fallback ?? '', ...unspoken].join(' ').trim();
  if (lacks) return { label, level: 'problem', text: lacks, fix: install };
  if (tellsOnlineVoicesApart()) return { label, level: 'good', text: `${voice.name}.` };
  return {
    label,
    level: 'note',
    text: `${voice.name}. Android does not say whether it sends the words, names included, to a server.`,
    fix: 'Download the voice in the speech settings, and keep this tablet off the internet.',
  };
}

export function folderCheck(): Check {
  const fix = 'In Files, hold the folder and choose Compress. Then import the zip.';
  return { label: 'Content', level: 'note', text: 'Before iPadOS 18.4, a folder cannot be imported as it is.', fix };
}

export function storageCheck(alerts: Alerts, facts: StorageFacts | undefined): Check {
  const label = 'Storage';
  const trouble = alerts.get('journal') ?? alerts.get('storage');
  if (trouble) return { label, level: 'problem', text: trouble.text, fix: trouble.tip };
  if (facts?.freeBytes !== undefined && facts.freeBytes < LOW_STORAGE_BYTES) {
    return {
      label,
      level: 'problem',
      text: `Only ${Math.round(facts.freeBytes / 1e6)} MB is free.`,
      fix: 'Free some space on the device.',
    };
  }
  if (facts?.isPersistent) return { label, level: 'good', text: 'The browser has promised to keep the records.' };
  return {
    label,
    level: 'note',
    text: 'The browser may clear records left unused.',
    fix: 'Install the app, and back up or export after each session.',
  };
}

export function wakeCheck(state: WakeState): Check {
  if (state === 'held') return { label: 'Screen', level: 'good', text: 'Kept awake.' };
  const cause = isSecureContext ? 'Low-power mode can refuse the wake lock.' : USE_HTTPS;
  const fix = ignoresWakeLock()
    ? 'Before iPadOS 18.4 an installed app cannot keep it awake. Set Settings › Display & Brightness › Auto-Lock to Never.'
    : `Turn auto-lock off in the device's settings. ${cause}`;
  return { label: 'Screen', level: 'problem', text: 'May sleep while the child listens.', fix };
}

const OFFLINE: Record<OfflineState, Omit<Check, 'label'>> = {
  saved: { level: 'good', text: 'Saved. The app starts with no network.' },
  saving: { level: 'note', text: 'Being saved…', fix: 'Stay on the network for a moment.' },
  'update waiting': { level: 'good', text: 'Saved. A new version starts when the stage is idle.' },
  failed: {
    level: 'problem',
    text: 'Could not be saved.',
    fix: "Leave private browsing, trust the server's certificate, and reload.",
  },
  unavailable: { level: 'problem', text: 'Not possible on a plain-http address.', fix: USE_HTTPS },
};

const ROSTER_NOT_SAVED: Omit<Check, 'label'> = {
  level: 'problem',
  text: 'The roster does not fit in this browser’s storage, so children would be missing away from the server.',
  fix: 'Keep this tablet in reach of opal serve. Leave private browsing, remove earlier studies under Data, or limit the tablet to its own children in the console.',
};

export function offlineCheck(state: OfflineState, isRosterSaved: boolean): Check {
  return { label: 'Offline copy', ...(isRosterSaved ? OFFLINE[state] : ROSTER_NOT_SAVED) };
}

export function backupCheck(backup: Backup | undefined, onlyHere: OnlyHere | undefined): Check {
  const label = 'Backup';
  const failure = backup?.problem ? ` The backup failed: ${backup.problem}.` : '';
  if (!onlyHere) return { label, level: 'note', text: `Counting the records…${failure}` };
  const { records, participants } = onlyHere;
  if (records === 0) {
    if (backup && !failure) return { label, level: 'good', text: 'Records are copied to the server.' };
    return {
      label,
      level: 'note',
      text: `No record is only on this tablet.${failure || ' There is no server to copy to.'}`,
    };
  }
  if (backup && !failure) return { label, level: 'note', text: `Copying ${counted(records, 'record')} to the server…` };
  const whose = participants.length > 3 ? counted(participants.length, 'participant') : participants.join(', ');
  return {
    label,
    level: whose ? 'problem' : 'note',
    text: `Only this tablet has ${counted(records, 'record')}${whose && ` (${whose})`}.${failure}`,
    fix: `${backup ? 'Bring it in reach of opal serve, or export' : 'Export'} everything under Data.`,
  };
}

export function levelsCheck(notReady: string[] | undefined, hasPlan: boolean): Check {
  const label = hasPlan ? 'Phases and levels' : 'Levels';
  if (!notReady) return { label, level: 'note', text: 'Being checked…' };
  if (notReady.length === 0) return { label, level: 'good', text: 'Saved, for sessions away from the server.' };
  const whose = notReady.length > 3 ? counted(notReady.length, 'child', 'children') : notReady.join(', ');
  const fix = `Keep this tablet in reach of opal serve until they are, or a session away from it may be ${hasPlan ? 'in the wrong phase, or ' : ''}at the wrong level.`;
  return { label, level: 'problem', text: `Not saved yet for ${whose}.`, fix };
}
