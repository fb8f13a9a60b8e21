import fc from "fast-check";
import { expect, test } from "vitest";
import * as link from "../../../cli/explore/page/link.ts";
import { type Settings, sliders } from "../../../cli/explore/page/settings.ts";

const names = ["Khalil2021", "SEOBNRv5HM"];
const readLink = (fragment) => link.readLink(fragment, names);
const defaults = readLink("").settings;

test("a link gives back its settings exactly", () => {
  const values = Object.entries(sliders).map(([name, { min, max }]) => [
    name,
    fc.double({ min, max, noNaN: true }).map((value) => value + 0),
  ]);
  const settings = fc.record({
    ...Object.fromEntries(values),
    approximant: fc.constantFrom(...names),
    circular: fc.boolean(),
  });
  const property = fc.property(settings, (given) => {
    expect(readLink(`#${link.writeLink(given as Settings)}`)).toEqual({
      settings: given,
      problems: [],
    });
  });
  fc.assert(property, { seed: 1 });
});

test.for([
  ["mass1=1e9", 'Mass 1 takes a number from 5 to 100, not "1e9".'],
  ["spin1z=", 'not ""'],
  ["mass1=0x20", 'not "0x20"'],
  ["eccentricity=0,5", 'not "0,5"'],
  ["eccentricity=%", 'not "%"'],
  ["circular=yes", "true or false"],
  ["constructor=1", '"constructor" is none of mass1'],
  ["approximant=v6", 'takes Khalil2021, SEOBNRv5HM, not "v6"'],
  ["omegaAvg=1", "from 8 to 60"],
  ["v=2&mass1=40", 'version "2"'],
])("%s is reported and not used", ([fragment, problem]) => {
  expect(readLink(fragment)).toEqual({
    settings: defaults,
    problems: [expect.stringContaining(problem)],
  });
});

test("the good part of a link is kept", () => {
  expect(readLink("#spin2z=−0.5&mass1=heavy").settings).toEqual({ ...defaults, spin2z: -0.5 });
});

test("a link of the first release means Khalil2021", () => {
  const stored =
    "#v=1&mass1=36&mass2=29&spin1z=0&spin2z=0&eccentricity=0.2&fLower=20&inclination=0&circular=false";
  expect(readLink(stored)).toMatchObject({
    settings: { approximant: "Khalil2021", mass1: 36 },
    problems: [],
  });
});

test("omegaAvg sets the start for the link's masses", () => {
  const { settings } = readLink("#omegaAvg=0.02&mass1=36&mass2=29&approximant=seobnrv5hm");
  expect(settings.approximant).toBe("SEOBNRv5HM");
  expect(settings.fLower).toBeCloseTo(19.8847, 3);
});
