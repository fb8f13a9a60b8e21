export const HIGHEST_PN = 3;
export const HIGHEST_TAIL_ORDER = 40;
