import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { readBank } from "../../../cli/batch/bank.ts";
import { scratchFolder } from "../../command.ts";

async function rowsOf(text, defaults = {}, ignored = []) {
  const file = join(scratchFolder(), "bank");
  writeFileSync(file, text);
  return [...(await readBank(file, { defaults, ignored }))];
}

const clean = "mass1,mass2,spin1z,fLower\n30.5,20,-0.25,20\n1.125,10,,18\n";
const binaries = [
  { mass1: 30.5, mass2: 20, spin1z: -0.25, fLower: 20 },
  { mass1: 1.125, mass2: 10, fLower: 18 },
];

describe("a table of binaries", () => {
  it.each([
    ["as it is", clean],
    ["with a byte-order mark and CRLF", `\ufeff${clean.replaceAll("\n", "\r\n")}`],
    ["in UTF-16, with tabs", Buffer.from(`\ufeff${clean.replaceAll(",", "\t")}`, "utf16le")],
    ["with semicolons and decimal commas", clean.replaceAll(",", ";").replaceAll(".", ",")],
    ["with quoted decimal commas", clean.replace(/(-?\d+)\.(\d+)/g, '"$1,$2"')],
    ["with every cell quoted", clean.replace(/[^,\n]+/g, '"$&"')],
    ["with spaces round the cells", clean.replaceAll(",", " , ")],
    ["under a title", `sep=,\nBank by mass1 and mass2, with eccentricity,,\n,,,\n${clean}`],
    ["under a title that is a column's name", `Eccentricity,,,\n${clean}`],
    ["with empty rows and comments", clean.replaceAll("\n", "\n,,,\n\n# a remark\n")],
    ["with an empty last column", clean.replaceAll("\n", ",\n")],
    ["with pandas's index", clean.replace(/^/, ",").replace(/\n(?=.)/g, "\n7,")],
    ["with numpy's commented names", `# ${clean}`],
    [
      "with commented names that are spaced otherwise",
      clean.replace(/.*/, (line) => `# ${line.replaceAll(",", " ")}`),
    ],
    ["under an old header in a comment", `# mass2,mass1,eccentricity,fLower\n${clean}`],
    ["with two headers in comments", `# mass2,mass1,eccentricity,fLower\n# ${clean}`],
    [
      "with an old header below the new",
      clean.replace("\n", "\n# mass2,mass1,eccentricity,fLower\n"),
    ],
    ["with its header twice", clean.replace("\n1.125", "\nmass1,mass2,spin1z,fLower$&")],
    ["with a row made a comment", `${clean}#30,20,0,20\n`],
    ["gzipped", gzipSync(clean)],
    ["as a list of objects", JSON.stringify(binaries, null, 1)],
    ["with other letter case", clean.toUpperCase()],
    ["with a Unicode minus", clean.replace("-", "\u2212")],
    ["with PyCBC's names", clean.replace("fLower", "f_lower")],
    [
      "with a remark of two lines",
      'mass1,mass2,notes,spin1z,fLower\n30.5,20,"a\n""b"", c",-0.25,20\n1.125,10,,,18',
    ],
    ["as JSON Lines", `${binaries.map((row) => JSON.stringify(row)).join("\n\n")}\n`],
  ])("reads %s", async (_, text) => {
    expect((await rowsOf(text)).map(({ row, parameters }) => [row, parameters])).toEqual([
      [1, binaries[0]],
      [2, binaries[1]],
    ]);
  });

  it("takes PyCBC's columns for what they mean", async () => {
    const names =
      "approximant mass1 spin1x coa_phase mean_per_ano delta_t f_lower f_ref f_final mode_array name";
    const [row] = await rowsOf(`${names}\nX 30 0 1 2 1/4096 20 20 1024 "[(2,2),(3,3)]" 007`, {
      relAnomaly: 1,
    });
    expect(row).toEqual({
      row: 1,
      line: 2,
      id: "007",
      columns: { approximant: "X", spin1x: 0 },
      parameters: {
        mass1: 30,
        coaPhase: 1,
        meanAnomaly: 2,
        deltaT: 1 / 4096,
        fLower: 20,
        modes: ["2,2", "3,3"],
      },
    });
  });

  it("keeps a row whose id starts with #", async () => {
    const rows = await rowsOf(
      'id,mass1,mass2\n#1,30,20\n# of 2 runs, the best\n"#2",31,20\n#3,32\n',
    );
    expect(rows.map((row) => row.id ?? row.refusal.code)).toEqual(["#1", "#2", "MALFORMED_ROW"]);
  });

  it("fills empty cells from the flags", async () => {
    expect((await rowsOf(clean, { spin1z: 0.5 })).map((row) => row.parameters.spin1z)).toEqual([
      -0.25, 0.5,
    ]);
  });

  it.each([
    ["30,20", "MALFORMED_ROW", /2 cells under 4/],
    ["30,5,20,0,0", "MALFORMED_ROW", /5 cells under 4/],
    ['"30,20,0,0', "MALFORMED_ROW", /quotation mark/],
    ["thirty,20,0,0", "WRONG_TYPE", /mass1: "thirty" is not a number/],
    ["#N/A,20,0,0", "WRONG_TYPE", /"#N\/A" is not a number/],
    ["0x1e,20,0,0", "WRONG_TYPE", /not a number/],
    ['"1,000",20,0,0', "WRONG_TYPE", /thousands separator/],
    ["30,20,0.1,0", "OUT_OF_RANGE", /spin1x is 0.1/],
  ])("refuses the row %s alone, with its line", async (text, code, message) => {
    const rows = await rowsOf(`Title\nmass1,mass2,spin1x,f_ref\n\n${text}\n"30",20,0,0\n`);
    expect(rows).toMatchObject([
      { row: 1, line: 4, refusal: { code, message: expect.stringMatching(message) } },
      { row: 2, line: 5, parameters: { mass1: 30, mass2: 20 } },
    ]);
  });

  it("does not take a thousands point for a decimal one", async () => {
    const [row] = await rowsOf("mass1;distance\n30,5;1.000\n");
    expect(row.refusal.message).toMatch(/distance: "1.000" may have a thousands separator/);
  });

  it("refuses a row of totals, and an id in a legacy code page", async () => {
    const rows = await rowsOf(Buffer.from("id,mass1\nZo\xeb,30\nTotal,30\n", "latin1"));
    expect(rows.map((row) => row.refusal.message)).toEqual([
      expect.stringMatching(/UTF-8/),
      expect.stringMatching(/totals/),
    ]);
  });

  it("refuses a line of JSON alone", async () => {
    const rows = await rowsOf('{"mass1": 30\n[1]\n{"mas1": 30}\n{"mass1": "30", "mass2": null}\n');
    expect(rows.map((row) => row.refusal?.code ?? row.parameters)).toEqual([
      "MALFORMED_ROW",
      "MALFORMED_ROW",
      "UNKNOWN_PARAMETER",
      { mass1: "30" },
    ]);
  });

  it.each([
    [
      "mass1,mass2,eccentricty\n30,20,0.1",
      /:1: UNKNOWN_PARAMETER.*did you mean "eccentricity"(?!.*--ignore-columns)/,
    ],
    ["mass1,f_lower,fLower\n30,20,20", /"f_lower" and "fLower" both give fLower/],
    ["30,20\n10,5", /no row of column names/],
    [
      "mass1,rank,ecc0,Far\n30,1,0.1,1",
      /"rank", "ecc0", "Far"; rename or convert "ecc0".*--ignore-columns "rank,Far"$/,
    ],
    ["# mass1,mass2,spin1z\nfoo,bar,baz\n30,20,0.1", /:2: .*unknown columns "foo", "bar", "baz"/],
    ["mass1,mass2,spin1z\n30,20,0.1\nmass1,mass2,eccentricity\n30,20,0.1", /:3: a second header/],
    ["mass1,mass2,spin1z\nmass1,mass2,eccentricity\n30,20,0.1", /:2: a second header/],
    [
      "# mass1 mass2 spin1z\n30 20 0.1\n# mass1 mass2 eccentricity\n30 20 0.1",
      /:3: a second header/,
    ],
    ['[{"mass1": 30},\n', /is not JSON/],
    ['{"mass1": [30, 31], "mass2": [20]}', /mass1 has 2 rows, and mass2 has 1/],
    ["PK\x03\x04\x14\0\0\0", /save a spreadsheet as CSV/],
  ])("refuses the whole of %j", async (text, message) => {
    await expect(rowsOf(text)).rejects.toThrow(message);
  });

  it("passes through the columns that it is told to", async () => {
    const [row] = await rowsOf("mass1,Rank,code,hash\n30,1.5,007,12345678901234567890", {}, [
      "rank",
      "code",
      "hash",
    ]);
    expect(row.parameters).toEqual({ mass1: 30 });
    expect(row.columns).toEqual({ Rank: 1.5, code: "007", hash: "12345678901234567890" });
  });
});
