/** G M☉/c³, from the IAU's nominal G M☉. */
export const SOLAR_MASS_SECONDS = 4.925490947641267e-6;
/** A megaparsec over c. */
export const MEGAPARSEC_SECONDS = 3.085677581491367e22 / 299792458;
