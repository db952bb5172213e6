export const OAK = { by: 'Oak', passphrase: 'acorns in the autumn' };
export const ELM = { by: 'Elm', passphrase: 'rooks at the very top' };
export const BOTH = { ...OAK, approvedBy: ELM.by, approverPassphrase: ELM.passphrase };

export async function namePeople(call) {
  await call('people.add', { name: 'Oak', newPassphrase: OAK.passphrase });
  await call('people.add', { name: 'Elm', newPassphrase: ELM.passphrase, ...OAK });
}
