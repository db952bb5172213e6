import { z } from 'zod';
import { refuseAny } from '@domain/basics/refusal';
import type { Contract } from '@domain/facts/types';
import { notNegative } from '@domain/facts/validation';
import { termErrors } from '@domain/holdings/contract/checks';
import { towerOf } from '@domain/holdings/contract/tower';
import { readAmount, readForm } from '../import/form-row';
import { command } from './command';

const MOST_EVENTS = 12;
const UNNAMED = 'This layer';

export const towerCommands = {
  /** For a contract's form, whose `values` need give only the layer and its term. */
  'contracts.tower': command(
    z.strictObject({
      values: z.record(z.string(), z.string()),
      /** The id that the contract has in the book, if it is being corrected. */
      replaces: z.string().optional(),
      events: z.array(z.string()).max(MOST_EVENTS, `Give at most ${MOST_EVENTS} events`),
    }),
    ({ session }, { values, replaces, events }) => {
      const book = session.book.snapshot();
      const id = replaces ?? (values.id || UNNAMED);
      const contract = readForm('contracts', { ...values, id }, book) as Contract;
      const snapshot = book.with({ contracts: [contract] });
      const losses = events.map((text) => readAmount('events', text));
      refuseAny([
        ...termErrors(contract, snapshot),
        ...losses.flatMap((loss) => notNegative('events', loss)),
      ]);
      return {
        id: contract.id,
        currency: contract.currency,
        losses,
        layers: towerOf(snapshot, contract, losses),
      };
    },
  ),
};
