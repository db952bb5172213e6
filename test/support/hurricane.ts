// A fund with round figures, for following one hurricane by hand.
import { contract, loss, redemption, shareClass, subscription } from './facts';

export const LAUNCH = '2024-09-06';
/** The layer's last day, so that it is worth just its collateral less the loss. */
export const DEALING_DAY = '2024-09-30';

/** 100m of capital, of which 30m goes into the trust of a layer of 32m. */
export const FOUNDING = {
  classes: [shareClass()],
  dealing: [subscription(LAUNCH, 'Ash', 60e6), subscription(LAUNCH, 'Beech', 40e6)],
  contracts: [
    contract({
      inception: '2024-09-07',
      expiry: DEALING_DAY,
      attachment: '100000000',
      limit: '32000000',
      premium: '2000000',
    }),
  ],
};

/** 22m to the layer leaves it worth 10m and the fund 80m, as Beech leaves and Cedar joins. */
export const LANDFALL = {
  losses: [loss(122e6, DEALING_DAY)],
  dealing: [redemption(DEALING_DAY, 'Beech'), subscription(DEALING_DAY, 'Cedar', 8e6)],
};
