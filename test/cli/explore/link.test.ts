import fc from "fast-check";
import { expect, test } from "vitest";
import { readLink, writeLink } from "../../../cli/explore/page/link.ts";
import { type Settings, sliders } from "../../../cli/explore/page/settings.ts";

const defaults = readLink("").settings;

test("a link gives back its settings exactly", () => {
  const values = Object.entries(sliders).map(([name, { min, max }]) => [
    name,
    fc.double({ min, max, noNaN: true }).map((value) => value + 0),
  ]);
  const settings = fc.record({ ...Object.fromEntries(values), circular: fc.boolean() });
  const property = fc.property(settings, (given) => {
    expect(readLink(`#${writeLink(given as Settings)}`)).toEqual({ settings: given, problems: [] });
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
