import { type BoundKernel, BoundModule } from "../kernel.ts";
import type { Model } from "../model.ts";

type PhaseSpace = "r" | "prstar" | "pphi";
export type RightHandSide = BoundKernel<
  PhaseSpace,
  "rRate" | "Omega" | "prstarRate" | "pphiRate" | "prstarReaction"
>;

/** Parameters such as `lambda1` and `lambda2` belong to the bodies, and change places with them. */
function ofOtherBody(name: string, declared: object): string {
  const other = name.replace(/[12]$/, (body) => (body === "1" ? "2" : "1"));
  return Object.hasOwn(declared, other) ? other : name;
}

/** Runs a kernel at a state, without the objects that `call` makes. */
export function runAt(
  kernel: BoundKernel<PhaseSpace, never>,
  r: number,
  prstar: number,
  pphi: number,
): void {
  const { input, inputs } = kernel;
  input[inputs.r] = r;
  input[inputs.prstar] = prstar;
  input[inputs.pphi] = pphi;
  kernel.run();
}

/** Two bodies, the heavier first, and the kernels with their constants worked out. */
export class Binary {
  readonly model: Model;
  readonly nu: number;
  readonly delta: number;
  readonly chi1: number;
  readonly chi2: number;
  /** Whether the caller's body 1 is the lighter one. */
  readonly swapped: boolean;
  /** The inputs of every module's kernel `binary`: the four above, and the model's parameters. */
  readonly constants: Record<string, number>;
  /** The place of the Keplerian eccentricity among the extra variables, or −1. */
  readonly placeOfE: number;
  readonly inspiral: BoundModule;
  readonly conservative: BoundKernel<
    PhaseSpace,
    "rRate" | "Omega" | "prstarRateConservative" | "bindingEnergy"
  >;
  readonly rhs: RightHandSide;

  constructor(
    model: Model,
    mass1: number,
    mass2: number,
    spin1z: number,
    spin2z: number,
    given: object = {},
  ) {
    const total = mass1 + mass2;
    this.model = model;
    this.swapped = mass1 < mass2;
    this.nu = (mass1 / total) * (mass2 / total);
    this.delta = Math.abs(mass1 - mass2) / total;
    this.chi1 = this.swapped ? spin2z : spin1z;
    this.chi2 = this.swapped ? spin1z : spin2z;
    this.constants = { nu: this.nu, delta: this.delta, chi1: this.chi1, chi2: this.chi2 };
    const { parameters } = model.description;
    for (const name in parameters) {
      const source = this.swapped ? ofOtherBody(name, parameters) : name;
      this.constants[name] = Reflect.get(given, source) ?? parameters[source].default;
    }
    this.placeOfE = model.description.state.indexOf("e");
    this.inspiral = new BoundModule(model, "inspiral", this.constants);
    this.conservative = this.kernel("conservative");
    this.rhs = this.kernel("rhs");
  }

  /** A kernel of the module `inspiral` that a procedure needs. */
  kernel<In extends string, Out extends string>(name: string): BoundKernel<In, Out> {
    return this.inspiral.kernel(name);
  }

  /** The right-hand side with these switches set. A model may have a shorter one for no factors. */
  rhsWith(switches: Readonly<Record<string, number>>): RightHandSide {
    const isCircular = switches.eccentricSwitch === 0 && "circularRhs" in this.model.inspiral;
    const rhs: RightHandSide = isCircular ? this.kernel("circularRhs") : this.rhs;
    rhs.set(switches);
    return rhs;
  }

  /** The shortest kernel that gives the rates of the model's extra variables. */
  stateRatesWith(switches: Readonly<Record<string, number>>): BoundKernel<PhaseSpace, never> {
    if (switches.eccentricSwitch === 0 || !("stateRates" in this.model.inspiral))
      return this.rhsWith(switches);
    const kernel = this.kernel<PhaseSpace, never>("stateRates");
    kernel.set(switches);
    return kernel;
  }

  private hamiltonianAt(r: number, prstar: number, pphi: number): Float64Array {
    runAt(this.conservative, r, prstar, pphi);
    return this.conservative.output;
  }

  /** The orbital frequency. */
  omega(r: number, prstar: number, pphi: number): number {
    return this.hamiltonianAt(r, prstar, pphi)[this.conservative.outputs.Omega];
  }

  /** The rate of prstar without radiation reaction. */
  radialForce(r: number, prstar: number, pphi: number): number {
    return this.hamiltonianAt(r, prstar, pphi)[this.conservative.outputs.prstarRateConservative];
  }

  energy(r: number, prstar: number, pphi: number): number {
    return this.hamiltonianAt(r, prstar, pphi)[this.conservative.outputs.bindingEnergy];
  }

  bindingEnergy({ r, prstar, pphi }: Record<PhaseSpace, number>): number {
    return this.energy(r, prstar, pphi);
  }
}
