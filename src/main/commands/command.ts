import { z } from 'zod';
import { isDay } from '@domain/basics/day';
import { Refusal } from '@domain/basics/refusal';
import { explained } from '../book/storage-errors';
import { codeOf } from '../files/error-code';
import type { Context } from '../session/context';

/** Something a user can do. Its input and result are plain data, so both can cross to the window. */
export interface Command<Input, Result> {
  (context: Context, input: Input): Promise<Result>;
}

export function command<Schema extends z.ZodType, Result>(
  schema: Schema,
  run: (context: Context, input: z.output<Schema>) => Result | Promise<Result>,
): Command<z.input<Schema>, Result> {
  return async (context, input) => {
    try {
      context.session.catchUp();
      return await run(context, parseInput(schema, input));
    } catch (error) {
      const book = context.session.hasBook ? context.session.book : undefined;
      // The book knows better than SQLite why it cannot be changed.
      if (codeOf(error) === 'SQLITE_READONLY') book?.checkWritable();
      throw explained(error, book?.path);
    }
  };
}

function parseInput<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const parsed = schema.safeParse(input);
  if (parsed.success) return parsed.data;
  throw new Refusal(
    parsed.error.issues.map((issue) => ({
      field: issue.path.join('.'),
      cause: `${issue.message}.`,
      remedy: 'Correct it and try again.',
    })),
  );
}

/** A path as it was asked for. Only the host can say whether the user really chose it. */
export class RequestedPath {
  constructor(private readonly path: string) {}

  permitted({ session }: Context): string {
    return session.host.permit(this.path);
  }
}

export const noInput = z.strictObject({});
export const filePath = z
  .string()
  .min(1)
  .transform((path) => new RequestedPath(path));
export const day = z.string().refine(isDay, {
  error: ({ input }) => `"${String(input)}" is not a real date in the form YYYY-MM-DD`,
});
export const filledText = z.string().trim().min(1, 'This cannot be blank').max(2000);
