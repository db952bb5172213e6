// Which of the choices made for earlier files hold for this one, and which of its own will last.
import type { RowKind } from '@domain/facts/types';
import type { UnreadChoice } from '../sheets/recipe/unread';
import { type SheetRow, textOf } from '../sheets/sheet';
import { type Choice, Choices } from './choices';
import { readColumnsOf, SPECS } from './columns';
import type { KeptChoice, Remembered, Sender } from './memory';
import type { AccountNamed } from './recipe/account-named';
import type { Inference } from './recipe/infer';
import type { FieldRecipe } from './recipe/recipe';
import { brokerOf, type Marks, withSender } from './senders';

/** A figure or a date for every row holds for one file, and the next may be another's account. */
const OF_ONE_FILE = ['date', 'amount', 'price', 'number', 'broker', 'account'];
const SETTING_OF_TYPE: Record<string, 'rates' | 'amounts' | undefined> = {
  rate: 'rates',
  amount: 'amounts',
};

function typeOf(kind: RowKind, name: string): string {
  return readColumnsOf(kind).find((column) => column.name === name)?.type ?? '';
}

function isLasting(choice: Choice, kind: RowKind): boolean {
  switch (choice.type) {
    case 'unit':
      return !['points', 'costs', 'income'].includes(choice.unit);
    case 'value':
      return ![choice.column, typeOf(kind, choice.column)].some((each) =>
        OF_ONE_FILE.includes(each),
      );
    case 'setting':
      return !OF_ONE_FILE.includes(choice.setting);
    default:
      return !['accept', 'ignore', 'meaning'].includes(choice.type);
  }
}

export class KeptChoices {
  private readonly lasting: KeptChoice[] = [];
  private senders: Sender[];
  private names?: Map<number, string>;

  constructor(
    private readonly remembered: Remembered,
    private readonly rows: SheetRow[],
    private readonly marks: Marks,
  ) {
    this.senders = remembered.senders;
  }

  /** What is stated now comes before a choice that was made on the same point before. */
  recall(kind: RowKind, stated: Choice[], named: AccountNamed): Choice[] {
    const now = new Choices(stated);
    const isOverruled = (choice: Choice): boolean => {
      if (choice.type === 'value') return choice.column === 'currency' && !!named.currency;
      if (choice.type === 'column')
        return (
          (choice.column === 'date' || choice.column === 'broker') && !!now.stated(choice.column)
        );
      const setting = choice.type === 'unit' && SETTING_OF_TYPE[typeOf(kind, choice.column)];
      return !!setting && !!now.stated(setting);
    };
    const recalled = this.remembered.choices
      .filter((choice) => (choice.kind ?? kind) === kind && !isOverruled(choice))
      .flatMap((choice) => this.placed(choice));
    const hasBroker = SPECS[kind].columns.some(({ name }) => name === 'broker');
    const broker = hasBroker && !now.stated('broker') && brokerOf(this.marks, this.senders);
    if (broker) recalled.push({ type: 'value', column: 'broker', value: broker });
    return recalled.map((choice) => ({ ...choice, isRemembered: true }));
  }

  /** `ofUnread` is what is to be kept about the sheet's unread columns. */
  keep({ recipe, said }: Inference, ofUnread: UnreadChoice[]): void {
    const { kind, fields } = recipe;
    const { value, blank, column } =
      'broker' in fields ? fields.broker : ({} as Partial<FieldRecipe>);
    const broker = value ?? (column === undefined ? blank : undefined);
    if (broker) this.senders = withSender(this.senders, { broker, ...this.marks });
    const choices: Choice[] = [...said.filter((choice) => isLasting(choice, kind)), ...ofUnread];
    for (const { sheet: _sheet, isRemembered: _isRemembered, ...choice } of choices) {
      const cells = 'line' in choice ? this.rowNames().get(choice.line) : undefined;
      this.lasting.push({ ...choice, kind, cells });
    }
  }

  toRemember(kindsRead: RowKind[]): Remembered {
    const ofOthers = this.remembered.choices.filter(
      ({ kind }) => kind && !kindsRead.includes(kind),
    );
    return { version: 3, choices: [...ofOthers, ...this.lasting], senders: this.senders };
  }

  private placed(choice: KeptChoice): Choice[] {
    if (!('line' in choice)) return [choice];
    const found = [...this.rowNames()].find(([, name]) => name === choice.cells);
    return found ? [{ ...choice, line: found[0] }] : [];
  }

  /** Names a row by its cells, and by how many equal rows stand above it. */
  private rowNames(): Map<number, string> {
    const counts = new Map<string, number>();
    this.names ??= new Map(
      this.rows.map(({ line, cells }) => {
        const text = JSON.stringify(cells.map(textOf));
        counts.set(text, (counts.get(text) ?? 0) + 1);
        return [line, `${counts.get(text)} ${text}`];
      }),
    );
    return this.names;
  }
}
