// index.ts is generated from formula files. Do not edit it: change them, and run
//   periastron generate

import * as Khalil2021 from "./khalil2021/index.ts";
import * as PeriastronEHM from "./periastronehm/index.ts";
import * as SEOBNRv5EHM from "./seobnrv5ehm/index.ts";
import * as SEOBNRv5HM from "./seobnrv5hm/index.ts";

export const shipped = {
  Khalil2021: (): typeof Khalil2021 => Khalil2021,
  PeriastronEHM: (): typeof PeriastronEHM => PeriastronEHM,
  SEOBNRv5EHM: (): typeof SEOBNRv5EHM => SEOBNRv5EHM,
  SEOBNRv5HM: (): typeof SEOBNRv5HM => SEOBNRv5HM,
};
