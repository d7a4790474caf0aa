import { type NetworkInterfaceInfo, networkInterfaces } from 'node:os';

export interface LanAddress {
  address: string;
  /** The system's name for the adapter, such as Wi-Fi or en0. */
  adapter: string;
}

type Candidate = NetworkInterfaceInfo & LanAddress;

const VIRTUAL_NAME =
  /virtual|vbox|vmnet|vmware|vethernet|hyper-v|wsl|docker|vpn|tailscale|zerotier|hamachi|wireguard|nordlynx|anyconnect|pangp|fortinet|loopback|bluetooth|^(br-|bridge|veth|virbr|lxc|lxd|cni|podman|vnic|u?tun|tap|wg|ppp|zt|ipsec|gpd|cscotun)/i;
/** Windows calls a virtual adapter "Ethernet 2", so its maker's prefix is what shows it. A tunnel has no address at all. */
const VIRTUAL_MAC = /^(0a:00:27|00:50:56|00:15:5d|00:1c:42|02:42|00:ff|00:05:9a|00:09:0f|02:50:41|00:00:00:00:00:00)/i;
/** Windows' and Linux's own hotspots, which are turned on for a tablet to join. */
const HOTSPOT = /^(192\.168\.137|10\.42\.0)\.1$/;

/** Each sign that a tablet can reach an address, with its weight. */
const SIGNS: [weight: number, applies: (candidate: Candidate) => boolean][] = [
  // The adapter has found no network, and made an address up.
  [-40, ({ address }) => address.startsWith('169.254.')],
  [-20, ({ adapter, address }) => VIRTUAL_NAME.test(adapter) && !HOTSPOT.test(address)],
  [-10, ({ mac }) => VIRTUAL_MAC.test(mac)],
  [-10, ({ netmask }) => netmask === '255.255.255.255'],
  // VirtualBox's default network, and the range of mesh VPNs.
  [-10, ({ address }) => /^(192\.168\.56|100\.(6[4-9]|[7-9]\d|1[01]\d|12[0-7]))\./.test(address)],
  // A computer is the first address only of a network that it made itself.
  [-3, ({ address }) => address.endsWith('.1') && !HOTSPOT.test(address)],
  [6, ({ address }) => HOTSPOT.test(address)],
  [4, ({ adapter }) => /wi-?fi|wireless|^wl|^en0$/i.test(adapter)],
  [1, ({ address }) => address.startsWith('192.168.')],
];

function likelihood(candidate: Candidate): number {
  return SIGNS.reduce((sum, [weight, applies]) => sum + (applies(candidate) ? weight : 0), 0);
}

/** The machine's IPv4 addresses on its networks. The one that a tablet most likely shares comes first. */
export function lanAddresses(): LanAddress[] {
  return Object.entries(networkInterfaces())
    .flatMap(([adapter, addresses = []]) => addresses.map((info) => ({ ...info, adapter })))
    .filter(({ family, internal }) => family === 'IPv4' && !internal)
    .sort((a, b) => likelihood(b) - likelihood(a))
    .map(({ address, adapter }) => ({ address, adapter }));
}
