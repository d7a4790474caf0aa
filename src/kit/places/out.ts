import { cream, paper, rose, white } from '../palette.ts';
import { sunshine } from '../props/weather.ts';
import { at, each, ellipse, line } from '../svg.ts';
import { bush, daisy, meadow, type Places, tree } from './backdrops.ts';

const fence = line(
  `${each([110, 150, 190, 230, 270, 310, 350, 390, 430, 470, 510, 550, 590], (x) => `M${x} 386V440`)}M100 404H600`,
  cream,
  10,
);

export const OUT_PLACES: Places = {
  park: () =>
    meadow(at(58, 50, sunshine, { scale: 0.7 }) + at(24, 440, tree) + fence + at(560, 436, bush)) +
    ellipse(350, 540, 290, 56, paper) +
    at(30, 530, daisy(white)) +
    at(56, 584, daisy(rose)),
};
