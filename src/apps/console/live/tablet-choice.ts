import type { Parameters } from '../../../platform/client/settings.ts';
import type { TabletStatus } from '../../../platform/remote/protocol.ts';

/** The tablet that the console's URL asks for. Two may share a name, and two tabs share a device too. */
export type WantedTablet = Partial<Pick<TabletStatus, 'name' | 'device' | 'id'>>;

export function wantedTablet({ tablet, device, page }: Parameters): WantedTablet {
  return { name: tablet || undefined, device: device || undefined, id: page || undefined };
}

export function isWanted({ name, device }: WantedTablet, tablet: TabletStatus): boolean {
  return tablet.name === (name ?? tablet.name) && tablet.device === (device ?? tablet.device);
}

/** Makes the URL name the chosen tablet, so that a reload comes back to it. */
export function putChoiceInUrl({ name, device, id }: TabletStatus): void {
  const url = new URL(location.href);
  for (const [key, value] of Object.entries({ tablet: name, device, page: id })) url.searchParams.set(key, value);
  if (url.href !== location.href) history.replaceState(history.state, '', url);
}
