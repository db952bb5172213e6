import type { UnobservableInput } from '../kind';
import type { ParticipationValue } from './mark';

export function unobservableInputsOf(mark: ParticipationValue): UnobservableInput[] {
  const ofCapital = (name: string, amount: string): UnobservableInput => ({
    name: `${name}, of the capital`,
    type: 'percent',
    figure: Number(amount) / Number(mark.capital),
  });
  return [
    ofCapital("The sponsor's last value", mark.stated),
    ofCapital('Return estimated since', mark.earned),
    ...(Number(mark.losses) > 0 ? [ofCapital('Losses estimated since', mark.losses)] : []),
  ];
}
