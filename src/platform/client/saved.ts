import { randomId } from '../../core/util/random-id.ts';
import type { Parameters } from './settings.ts';
import { Stored } from './stored.ts';

/** What this browser remembers between visits. */

export const savedSettings = new Stored<Parameters>('settings', 1);

/** The URL parameters of the last stage opened, to which the installed app returns. */
export const lastLaunch = new Stored<Parameters>('launch', 1);

export const lastParticipant = new Stored<string>('participant', 1);

/** Earlier releases saved one child's name for the whole tablet. This is whose it is taken to be. */
export const savedNameOwner = new Stored<string>('name-owner', 1);

/** It keeps a child out of the settings, and is not a secret from anyone who can read the device. */
export const savedPin = new Stored<string>('pin', 1);

const savedDevice = new Stored<string>('device', 1);

export const DEVICE = savedDevice.read() ?? `tablet_${randomId(3)}`;
savedDevice.write(DEVICE);
