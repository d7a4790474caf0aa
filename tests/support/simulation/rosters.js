const HEADINGS = 'participant,name,guardian,sibling,condition,stratum,level,hold_level,language,phase,toy';
const rosterOf = (...rows) => [HEADINGS, ...rows].join('\n');

// The names are in no ordinary word, so any sighting is a leak. The two studies share their ids.

export const NORTH = rosterOf(
  'p01,Thessaly,Marigold,Oswin,,younger,,,en,early,kite',
  'p02,Barnabé,Ludmila,Perpetua,,younger,3,,fr,early,drum',
  'p03,Ysolde,Gulliver,Tancred,,younger,,,en,early,train',
  'p04,Quillon,Hyacinth,Zenobia,,younger,2,yes,en,early,yo-yo',
  'p05,Ottoline,Leopold,Fitzroy,plain,older,,,de,early,ball',
  'p06,Xanthippe,Ambrose,Ignatius,,older,,,en,late,robot',
);

/** One child moves on to the next phase, and another joins. */
export const NORTH_LATER = rosterOf(
  'p01,Thessaly,Marigold,Oswin,,younger,,,en,late,kite',
  'p07,Wolfram,Cordelia,Evander,,older,9,,en,late,puzzle',
);

export const SOUTH = rosterOf(
  'p01,Anselm,Rosalind,Caspian,,all,5,,en,pilot,boat',
  'p02,Philomène,Thaddeus,Winifred,,all,,,fr,pilot,hoop',
  'p03,Lysander,Griselda,Peregrine,,all,,,en,pilot,doll',
  'p04,Euphemia,Cornelius,Jolyon,,all,,,en,pilot,top',
  'p05,Balthazar,Henrietta,Octavia,,,,,es,pilot,blocks',
);
