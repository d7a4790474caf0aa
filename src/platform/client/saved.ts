import { randomId } from '../../core/util/random-id.ts';
import { byName, TEXT } from '../../core/util/shapes.ts';
import { Stored } from './stored.ts';

/** What this browser remembers between visits. */

export const savedSettings = new Stored('settings', 1, byName(TEXT));

/** The URL parameters of the last stage opened, to which the installed app returns. */
export const lastLaunch = new Stored('launch', 1, byName(TEXT));

export const lastParticipant = new Stored('participant', 1, TEXT);

/** Earlier releases saved one child's name for the whole tablet. This is whose it is taken to be. */
export const savedNameOwner = new Stored('name-owner', 1, TEXT);

/** The PIN keeps a child out of the settings. It is no secret from anyone who can read the device's storage. */
export const savedPin = new Stored('pin', 1, TEXT);

const savedDevice = new Stored('device', 1, TEXT);

export const DEVICE = savedDevice.read() ?? `tablet_${randomId(3)}`;
savedDevice.write(DEVICE);
