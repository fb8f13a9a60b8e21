const factorial = (n: number): number => (n > 1 ? n * factorial(n - 1) : 1);
const binomial = (n: number, k: number): number => factorial(n) / factorial(k) / factorial(n - k);

/** The spin-weighted spherical harmonic ₋₂Y_lm at zero azimuth, where it is real. */
export function spinHarmonic(l: number, m: number, inclination: number): number {
  const [cos, sin] = [Math.cos(inclination / 2), Math.sin(inclination / 2)];
  let sum = 0;
  for (let k = Math.max(0, m - 2); k <= Math.min(l + m, l - 2); k++) {
    const power = 2 * k + 2 - m;
    const weight = (-1) ** k * binomial(l - 2, k) * binomial(l + 2, k + 2 - m);
    sum += weight * cos ** (2 * l - power) * sin ** power;
  }
  const norm = (factorial(l + m) * factorial(l - m)) / (factorial(l + 2) * factorial(l - 2));
  return Math.sqrt((norm * (2 * l + 1)) / (4 * Math.PI)) * sum;
}
