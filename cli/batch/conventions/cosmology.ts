/** Planck15 as Astropy defines it, which is the default of both PyCBC and bilby. Distances are in Mpc. */

const hubbleDistance = 299792.458 / 67.74;
/** Today's densities of matter and photons over the critical one. */
const [matter, photons] = [0.3075, 5.389263261651471e-5];

/** Over that of photons: two massless neutrinos and one of 0.06 eV (Komatsu et al., arXiv:1001.4538, Eq. 26). */
const neutrinos = (z: number): number =>
  0.22710731766 *
  (3.046 / 3) *
  (2 + (1 + ((0.3173 * 357.91212097) / (1 + z)) ** 1.83) ** (1 / 1.83));

const vacuum = 1 - matter - photons * (1 + neutrinos(0));

const slope = (z: number): number =>
  hubbleDistance /
  Math.sqrt((1 + z) ** 3 * (matter + photons * (1 + neutrinos(z)) * (1 + z)) + vacuum);

/** The comoving distance is tabulated at these steps of ln(1 + z), up to z = 1096. */
const [step, steps] = [1 / 128, 896];
const table = [0];

function simpson(from: number, to: number): number {
  const integrand = (u: number): number => Math.exp(u) * slope(Math.expm1(u));
  return ((to - from) / 6) * (integrand(from) + 4 * integrand((from + to) / 2) + integrand(to));
}

/** NaN for a redshift below 0 or beyond the table. */
export function comovingDistance(z: number): number {
  const u = Math.log1p(z);
  const k = Math.floor(u / step);
  if (!(k >= 0 && k < steps)) return NaN;
  for (let j = table.length; j <= k; j++)
    table.push(table[j - 1] + simpson((j - 1) * step, j * step));
  return table[k] + simpson(k * step, u);
}

/** By Newton's method, from a comoving distance times (1 + z) to this power. */
export function redshiftAt(distance: number, power: 0 | 1): number {
  let z = Math.min(distance / hubbleDistance, 1);
  for (let turn = 0; turn < 50; turn++) {
    const comoving = comovingDistance(z);
    const change =
      (distance / (1 + z) ** power - comoving) / (slope(z) + (power * comoving) / (1 + z));
    z += change;
    if (!(Math.abs(change) > 1e-11 * z)) break;
  }
  return z;
}
