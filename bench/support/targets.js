/** Prints a figure beside its target. A miss makes the benchmark exit with 1. */
export function target(label, figure, wanted, isMet) {
  console.log(`${isMet ? 'ok  ' : 'MISS'}  ${label}: ${figure} (target: ${wanted})`);
  if (!isMet) process.exitCode = 1;
}

/** Prints a figure that has no target of its own. */
export function note(text) {
  console.log(`      ${text}`);
}
