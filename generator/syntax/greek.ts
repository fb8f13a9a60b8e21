export interface GreekLetter {
  /** As it is spelt in our names, and in LaTeX: `nu`, `Omega`, `varphi`. */
  name: string;
  character: string;
  /** Its named character in the Wolfram language, such as `\[Nu]`. */
  wolfram: string;
}

const SMALL = `alpha α beta β gamma γ delta δ epsilon ϵ zeta ζ eta η theta θ iota ι kappa κ
  lambda λ mu μ nu ν xi ξ pi π rho ρ sigma σ tau τ upsilon υ phi ϕ chi χ psi ψ omega ω
  varepsilon ε vartheta ϑ varkappa ϰ varrho ϱ varphi φ`;
const CAPITAL = "Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Sigma Σ Upsilon Υ Phi Φ Psi Ψ Omega Ω";

function namedCharacter(name: string): string {
  if (/^[A-Z]/.test(name)) return `\\[Capital${name}]`;
  const plain = name.replace(/^var/, "");
  return `\\[${plain === name ? "" : "Curly"}${plain[0].toUpperCase()}${plain.slice(1)}]`;
}

export const GREEK: readonly GreekLetter[] = [...`${SMALL} ${CAPITAL}`.matchAll(/(\w+) (\S)/g)].map(
  ([, name, character]) => ({ name, character, wolfram: namedCharacter(name) }),
);

/** Splits `chi1` or `OmegaDot` into a Greek letter and the rest. `number` starts with none. */
export function leadingGreek(name: string): [GreekLetter, string] | undefined {
  const [head] = /^[A-Za-z][a-z]*/.exec(name) ?? [""];
  const letter = GREEK.find((candidate) => candidate.name === head);
  return letter && [letter, name.slice(head.length)];
}
