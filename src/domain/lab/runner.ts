import type { Task, TaskInput, TaskName, TaskResult } from './tasks';

type Perform = (task: Task) => unknown;

/** Hands a study's tasks to whatever performs them, and keeps count of how much is done. */
export class Runner {
  private planned = 1;
  private done = 0;

  constructor(
    private readonly perform: Perform,
    private readonly report: (done: number) => void = () => undefined,
  ) {}

  /** The sum of the `effort` of all that will be run. */
  plan(effort: number): void {
    this.planned = effort;
  }

  /** The results come in the order of the inputs, whichever finishes first. */
  async run<Name extends TaskName>(
    name: Name,
    inputs: TaskInput<Name>[],
    effort = 0,
  ): Promise<TaskResult<Name>[]> {
    const performOne = async (input: TaskInput<Name>): Promise<TaskResult<Name>> => {
      const result = await this.perform({ name, input });
      this.done += effort / inputs.length;
      this.report(Math.min(this.done / this.planned, 1));
      return result as TaskResult<Name>;
    };
    return Promise.all(inputs.map(performOne));
  }
}
