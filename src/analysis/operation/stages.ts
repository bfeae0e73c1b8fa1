import { guarded, type FrameworkContext, type Handler } from "../../frameworks";
import type { OnProgress } from "../../model";

/** Does one piece of work for each item. An item with no result, or whose work fails, goes no further. */
export type Stage = <Item extends { readonly handler: Handler }, Result>(
  items: readonly Item[],
  work: (item: Item) => Result | undefined,
) => readonly Result[];

export function createStage(
  stageCount: number,
  total: number,
  context: FrameworkContext,
  onProgress: OnProgress,
): Stage {
  let steps = 0;
  return (items, work) =>
    items.flatMap((item) => {
      onProgress({ stage: "operations", done: Math.floor(steps++ / stageCount), total });
      return guarded(item.handler.method.member, context, () => {
        const result = work(item);
        return result === undefined ? [] : [result];
      });
    });
}
